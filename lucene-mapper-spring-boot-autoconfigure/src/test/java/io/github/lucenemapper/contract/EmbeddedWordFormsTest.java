package io.github.lucenemapper.contract;

class EmbeddedWordFormsTest extends WordFormsContract {}
