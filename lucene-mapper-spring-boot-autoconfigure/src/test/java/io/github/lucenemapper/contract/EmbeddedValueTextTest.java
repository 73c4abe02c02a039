package io.github.lucenemapper.contract;

class EmbeddedValueTextTest extends ValueTextContract {}
