package io.github.lucenemapper.contract;

class EmbeddedPinAndDistinctTest extends PinAndDistinctContract {}
