/**
 * Rules as formulas, which docs/rules.md describes. A {@code RuleDefinition} is read from YAML, its
 * formulas are parsed into {@code Term}s, and those are compiled to bytecode.
 */
@NullMarked
package org.lazycfr.internal.formula;

import org.jspecify.annotations.NullMarked;
