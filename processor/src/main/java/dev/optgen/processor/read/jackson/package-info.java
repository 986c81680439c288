/** What a builder needs so that Jackson reads through it. Start at {@code JacksonReader}. */
@NullMarked
package dev.optgen.processor.read.jackson;

import org.jspecify.annotations.NullMarked;
