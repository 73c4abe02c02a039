/**
 * An application that runs on the released jar as well as on today's code. It may therefore use released API only, and
 * so may the test classes that it borrows: {@code Everything}, {@code RandomValues} and {@code Seeds}.
 */
package io.github.lucenemapper.compatibility.app;
