package org.proofload.workbench.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.proofload.plan.PlanSchema;
import org.slf4j.LoggerFactory;

/** The copy of the plan's schema that lies beside the jobs, where the first line of a new plan points to. */
public final class SchemaFile {
    private SchemaFile() {}

    /** Only editors need it, so a folder that cannot be written to is no reason to stop. */
    public static void renew(Path jobs) {
        Path file = jobs.resolve(PlanSchema.FILE_NAME);
        try {
            // Writing over it would follow a link out of the folder.
            Files.deleteIfExists(file);
            Files.writeString(file, PlanSchema.text(), StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            LoggerFactory.getLogger(SchemaFile.class)
                    .warn("{} could not be written, so editors will not find it.", file);
        }
    }
}
