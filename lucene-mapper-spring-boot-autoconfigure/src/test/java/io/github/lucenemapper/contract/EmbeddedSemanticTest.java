package io.github.lucenemapper.contract;

class EmbeddedSemanticTest extends SemanticContract {}
