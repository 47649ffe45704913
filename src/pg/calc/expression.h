/*
 * From the text of an expression to a program of the core. PostgreSQL's raw parser reads
 * the text, and only the nodes that are known here pass. Nothing is looked up in the
 * catalog or run as SQL.
 */
#ifndef MPPTRI_EXPRESSION_H
#define MPPTRI_EXPRESSION_H

#include "postgres.h"

#include "core/calc/program.h"

/* Inputs are named by the letters a to z. */
#define MAX_INPUTS 26

/* An error points at its place in the text. */
TriProgram compile_expression(const char *text, int inputs);

#endif
