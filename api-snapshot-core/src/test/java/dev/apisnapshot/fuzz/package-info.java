/**
 * Jazzer's targets, which scripts/checks/fuzz.sh runs. Each allows a result or a located
 * diagnostic, and throws on anything else.
 */
package dev.apisnapshot.fuzz;
