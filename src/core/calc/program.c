#include "core/calc/program.h"

#include "core/calc/mathematics.h"

static void
push(TriProgram *program, TriStep step, int arity)
{
	TRI_ENSURE(program->height >= arity);
	TRI_PUSH(program->steps, step);
	program->height += 1 - arity;
	program->greatest_height = TRI_MAX(program->greatest_height, program->height);
}

void
tri_push_input(TriProgram *program, uint32_t input)
{
	push(program, (TriStep){.input = input}, 0);
}

void
tri_push_number(TriProgram *program, double number)
{
	push(program, (TriStep){.input = TRI_NONE, .number = number}, 0);
}

void
tri_push_operation(TriProgram *program, const TriOperation *operation)
{
	TRI_ENSURE(operation != NULL && program->height > 0);

	/* A square is common, and a product is many times quicker than pow(). */
	if (operation->on_two == tri_sql_power && TRI_LAST(program->steps).number == 2)
	{
		program->steps.count--;
		program->height--;
		operation = tri_find_operation("^ 2", 1);
	}
	push(program, (TriStep){operation, TRI_NONE, 0}, operation->arity);
}

static void
run_batch(const TriProgram *program, const TriOperand *inputs, size_t first,
          size_t length, TriTerm *stack)
{
	TriTerm *top = stack; /* the first that is free */

	for (size_t s = 0; s < program->steps.count; s++, top++)
	{
		const TriStep *step = &program->steps.items[s];
		TriOperand number = {.number = step->number};

		if (step->operation != NULL)
		{
			tri_host_check_interrupt();
			top -= step->operation->arity;
			tri_operate(step->operation, top);
			continue;
		}
		tri_load_values(step->input != TRI_NONE ? &inputs[step->input] : &number, first,
		                length, top->values, TRI_BATCH);
		memset(top->failed, 0, sizeof(top->failed));
	}
	for (int k = 0; k < TRI_BATCH; k++)
	{
		double value = stack->values[k];

		stack->values[k] = stack->failed[k] == 0 ? value : NAN;
	}
}

void
tri_run_program(const TriProgram *program, const TriOperand *inputs, size_t length,
                float *result)
{
	TRI_ENSURE(program->height == 1);

	TriTerm *stack = TRI_NEW(TriTerm, program->greatest_height);

	for (size_t first = 0; first < length; first += TRI_BATCH)
	{
		tri_host_check_interrupt();
		run_batch(program, inputs, first, length, stack);
		tri_store_batch(stack->values, first, length, result);
	}
	tri_free(stack);
}
