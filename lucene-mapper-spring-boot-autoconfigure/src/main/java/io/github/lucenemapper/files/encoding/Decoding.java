package io.github.lucenemapper.files.encoding;

import java.nio.charset.Charset;

/**
 * One way to decode some bytes.
 *
 * @param cost how surprising the text is when read this way: roughly its negative log probability, in nats
 * @param plausible whether that is little enough for real text
 */
record Decoding(Charset charset, double cost, boolean plausible) {}
