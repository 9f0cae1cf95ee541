/**
 * Writes an entry's declarations as an OpenPkg document, with JSON Schema for their types.
 *
 * <ul>
 *   <li>An interface, class or object type is an {@code object} with its public instance members,
 *       inherited ones included. Only a class also lists those, with {@code inheritedFrom}.
 *   <li>An index signature or {@code Record} gives {@code additionalProperties}. It constrains all
 *       properties even if its keys are numbers, which is stricter than TypeScript.
 *   <li>{@code void}, {@code undefined} and {@code null} are null, {@code never} allows nothing,
 *       and {@code any} and {@code unknown} allow everything.
 *   <li>Literals and enums give {@code const} or {@code enum}, a template {@code pattern}, a tuple
 *       {@code prefixItems}, and {@code Date} a date-time string.
 *   <li>Aliases, operators and mapped types are worked out for known types. So is a conditional
 *       type, except below a member or in a type argument.
 *   <li>TypeScript's built-in interfaces are named, and not written out.
 * </ul>
 */
@NullMarked
package dev.apisnapshot.internal.openpkg;

import org.jspecify.annotations.NullMarked;
