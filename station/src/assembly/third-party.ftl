<#-- The list of licences, which license-maven-plugin fills from the poms of the libraries that are packed. -->
proofload.jar holds the following works of others, unchanged but for files left out. The licence and notice files that
they come with are in the jar, most of them in META-INF, where files of the same name are joined. The sources of the Java
libraries are published beside them on Maven Central. A work that offers a choice is listed under each of its licences.
The short names are those of https://spdx.org/licenses, which has their texts.
<#list licenseMap as licence>
<#if licence.getValue()?size gt 0>

${licence.getKey()}
<#list licence.getValue() as library>
  ${library.groupId}:${library.artifactId} ${library.version}
</#list>
</#if>
</#list>

Inside those libraries, or beside them
  com.google.guava:guava and com.google.guava:failureaccess, as org.eclipse.milo:milo-guava-dependencies (Apache-2.0)
  org.jctools:jctools-core and org.jctools:jctools-core-jdk11, inside Netty (Apache-2.0)
  SQLite, which is in the public domain
  The fonts DejaVu (net/sf/jasperreports/fonts/dejavu/LICENSE), Inter (dashboard/fonts/LICENSE.txt) and
  Liberation Sans (in PDFBox's part of META-INF/LICENSE), each under its own licence. Of jasperreports-fonts,
  only the DejaVu fonts are packed

A package with Java inside also holds OpenJDK, under the GNU General Public License 2 with the Classpath Exception. Its
licences are in runtime/legal, and runtime/release gives its version. Its sources are at https://openjdk.org.
