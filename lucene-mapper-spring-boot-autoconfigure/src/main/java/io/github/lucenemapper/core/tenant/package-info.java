/** Which tenant a call is confined to. The gateway and the write pipeline apply it. */
@NullMarked
package io.github.lucenemapper.core.tenant;

import org.jspecify.annotations.NullMarked;
