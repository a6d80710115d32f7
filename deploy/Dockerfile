# From a checkout or an unpacked archive: docker build -f deploy/Dockerfile -t proofload .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
# A checkout is built and then laid out like the archive.
RUN if [ -f pom.xml ]; then \
      ./proofload --version \
      && cp -R station/src/assembly/lib station/src/assembly/proofload . \
      && cp station/target/proofload.jar lib/; \
    fi \
    && chmod -R a+rX lib && chmod 755 proofload deploy/unattended

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --home-dir /data --shell /usr/sbin/nologin proofload \
    && install -d -o proofload -g proofload -m 750 /data
COPY --from=build /source/lib /opt/proofload/lib
COPY --from=build /source/proofload /opt/proofload/
COPY --from=build /source/deploy/unattended /opt/proofload/deploy/
ENV PATH=/opt/proofload:$PATH
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8080 1883
ENTRYPOINT ["/opt/proofload/deploy/unattended"]
CMD ["--help"]
