/**
 * Turns an entry point into its runtime surface, by evaluating it in a sandbox.
 *
 * <p>Each entry gets its own context on one shared engine, so no entry sees another's side effects
 * and each source is parsed once. The JavaScript that runs there is in this package's resources:
 * {@code loader}, {@code environment} and {@code inspect}.
 *
 * <p>The stand-ins for Node.js and browsers are in {@code environment}. To give a function
 * behaviour, export it under its name from its module's file in {@code environment/node}, and list
 * a new file in {@code implementations.js}. A generated table supplies its name, length and kind.
 * Add a check to a program in the test resources' {@code environment/node}, and run that program
 * with Node.js to confirm the expected value.
 *
 * <p>To regenerate the tables, use Node.js 24 on Linux. Run {@code npm ci --prefix scripts}, then
 * {@code generate-node-tables.mjs} and {@code generate-browser-tables.mjs
 * scripts/node_modules/typescript} from {@code scripts/generators}.
 *
 * <p>What the language itself lacks is added in {@code loader/language.js}. {@code .ci/run
 * built-ins} lists each property in which it differs from Node.js.
 */
@NullMarked
package dev.apisnapshot.internal.runtime;

import org.jspecify.annotations.NullMarked;
