package io.github.lucenemapper.contract;

class EmbeddedFormatTest extends FormatContract {}
