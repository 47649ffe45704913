/*
 * An expression in postfix order, which runs on a stack of batches: a - 2 * b is
 * a, 2, b, *, -. So each step's cost is shared by a batch of cells.
 */
#ifndef TRI_PROGRAM_H
#define TRI_PROGRAM_H

#include "core/calc/operations.h"

/* Applies its operation, or else pushes its input, or else its number. */
typedef struct TriStep
{
	const TriOperation *operation;
	uint32_t input; /* or TRI_NONE */
	double number;
} TriStep;

/* Starts as all zeros, and is whole when it leaves one term on the stack. */
typedef struct TriProgram
{
	TRI_ARRAY(TriStep) steps;
	int height; /* of the stack after those */
	int greatest_height;
} TriProgram;

void tri_push_input(TriProgram *program, uint32_t input);
void tri_push_number(TriProgram *program, double number);
void tri_push_operation(TriProgram *program, const TriOperation *operation);

/* A cell where SQL would raise an error is missing in the result. */
void tri_run_program(const TriProgram *program, const TriOperand *inputs, size_t length,
                     float *result);

#endif
