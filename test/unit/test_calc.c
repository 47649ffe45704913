/*
 * What the SQL tests cannot show of arithmetic on fields: the sorting network on every
 * input, and failures at each step.
 */
#include "tests.h"

#include "core/calc/program.h"
#include "core/calc/quantile.h"
#include "core/calc/tally.h"

#define MAX_FIELDS 13

/* A network that sorts all strings of 0 and 1 sorts anything. Cell k has the bits of k.
 */
static void
test_quantile_network(void)
{
	TriOperand fields[MAX_FIELDS];

	for (int count = 2; count <= MAX_FIELDS; count++)
	{
		size_t length = (size_t) 1 << count;
		float *result = TRI_NEW(float, length);
		int *zeros = TRI_NEW_ZEROED(int, length);

		for (int f = 0; f < count; f++)
		{
			float *bits = TRI_NEW(float, length);

			for (size_t k = 0; k < length; k++)
			{
				bits[k] = (float) (k >> f & 1);
				zeros[k] += bits[k] == 0;
			}
			fields[f] = (TriOperand){.reals = bits};
		}
		for (int rank = 0; rank < count; rank++)
		{
			tri_field_quantile(fields, count, length, rank / (count - 1.0), result);
			for (size_t k = 0; k < length; k++)
				CHECK(fabsf(result[k] - (float) (rank >= zeros[k])) < 1e-9);
		}
	}
}

static void
use_arithmetic(const void *unused)
{
	static const float reals[2 * TRI_BATCH + 1] = {3};
	const size_t length = sizeof(reals) / sizeof(reals[0]);
	const TriOperand fields[] = {{.reals = reals}, {.reals = reals}};
	TriTally *tally = tri_make_tally(TRI_TALLY_SUMS, length);
	float *result = TRI_NEW(float, length);
	TriProgram program = {0};

	(void) unused;
	tri_push_input(&program, 1);
	tri_push_number(&program, 2);
	tri_push_operation(&program, tri_find_operation("^", 2));
	tri_run_program(&program, fields, length, result);
	tri_tally_field(tally, &(TriOperand){.reals = result});
	tri_tally_field(tally, fields);
	tri_read_tally(tally, TRI_FIELD_MEAN, result);
	CHECK(result[0] == 6 && result[length - 1] == 0);
	tri_field_quantile(fields, 2, length, 0.5, result);
}

static void
test_arithmetic_failures(void)
{
	fail_each_step(use_arithmetic, NULL);
}

TESTS({"quantile_network", test_quantile_network},
      {"arithmetic_failures", test_arithmetic_failures})
