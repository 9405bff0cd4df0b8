package org.mensura.parser.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mensura.core.internal.platform.Limits;

/**
 * Reads lines as people save them: UTF-8, UTF-16 or Windows-1252, with any line ending. It never reads past the end
 * of a line to return it, and keeps only the start of an overlong one.
 */
public final class LineReader {
    /** Enough that a line cut here is still past the limit on an expression, in any encoding. */
    private static final int KEPT_BYTES = 4 * (Limits.TEXT_LENGTH + 2);

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final byte[] line = new byte[KEPT_BYTES];
    private int position;
    private int limit;
    private boolean started;
    private boolean afterReturn;
    private @Nullable Charset wide;

    public LineReader(InputStream in) {
        this.in = in;
    }

    /** Whether the next line can start without waiting for input. */
    public boolean hasBufferedLine() {
        for (int i = position + (afterReturn ? 2 : 0); i < limit - 1; i++) {
            if (wide == null && (buffer[i] == '\n' || buffer[i] == '\r')) {
                return true;
            }
        }
        return false;
    }

    /** Returns the next line, or null at the end. */
    public @Nullable String next() throws IOException {
        if (!started) {
            detectEncoding();
        }
        int length = 0;
        boolean cut = false;
        int unit = readUnit();
        if (afterReturn && unit == '\n') {
            unit = readUnit();
        }
        if (unit < 0) {
            return null;
        }
        for (; unit >= 0 && unit != '\n' && unit != '\r'; unit = readUnit()) {
            if (length + 2 > KEPT_BYTES) {
                cut |= unit != ' ';
                continue;
            }
            if (wide != null) {
                line[length++] = (byte) (unit >> 8);
            }
            line[length++] = (byte) unit;
        }
        afterReturn = unit == '\r';
        String text = decode(length);
        // The mark keeps a line of blanks, with its text cut off, from passing as empty.
        return (text.startsWith("\uFEFF") ? text.substring(1) : text) + (cut ? "…" : "");
    }

    private void detectEncoding() throws IOException {
        started = true;
        if (!fill() || (limit == 1 && (buffer[0] == '\n' || buffer[0] == '\r' || !fill()))) {
            return;
        }
        if ((buffer[0] == (byte) 0xFF && buffer[1] == (byte) 0xFE) || (buffer[0] != 0 && buffer[1] == 0)) {
            wide = StandardCharsets.UTF_16LE;
        } else if ((buffer[0] == (byte) 0xFE && buffer[1] == (byte) 0xFF) || (buffer[0] == 0 && buffer[1] != 0)) {
            wide = StandardCharsets.UTF_16BE;
        }
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = 0;
        }
        int count = in.read(buffer, limit, buffer.length - limit);
        limit += Math.max(count, 0);
        return count > 0;
    }

    private int readByte() throws IOException {
        return position < limit || fill() ? buffer[position++] & 0xFF : -1;
    }

    private int readUnit() throws IOException {
        int first = readByte();
        if (wide == null || first < 0) {
            return first;
        }
        int second = readByte();
        return second < 0 ? 0xFFFD : wide.equals(StandardCharsets.UTF_16BE) ? first << 8 | second : second << 8 | first;
    }

    private String decode(int length) {
        if (wide != null) {
            return new String(line, 0, length, StandardCharsets.UTF_16BE);
        }
        String text = new String(line, 0, length, StandardCharsets.UTF_8);
        boolean valid = text.indexOf('\uFFFD') < 0
                || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), Arrays.copyOf(line, length));
        return valid ? text : new String(line, 0, length, Charset.forName("windows-1252"));
    }
}
