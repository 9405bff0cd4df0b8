package org.mensura.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** Copies a file through the CSV library and does nothing else, as the floor of {@code unit csv}. */
final class CsvCopy {
    private CsvCopy() {}

    public static void main(String[] args) throws IOException {
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(Path.of(args[0]));
                CsvWriter out = CsvWriter.builder().build(new FileOutputStream(FileDescriptor.out))) {
            for (CsvRecord row : rows) {
                out.writeRecord(row.getFields());
            }
        }
    }
}
