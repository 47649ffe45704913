/*
 * A quantile of many fields, cell by cell, as SQL's percentile_cont gives it.
 *
 * A sorting network makes the same comparisons whatever the values are, so it sorts those
 * of several cells side by side. For n fields it takes n (log n)^2 steps, also at worst.
 */
#ifndef TRI_QUANTILE_H
#define TRI_QUANTILE_H

#include "core/calc/batch.h"

/* The fraction is from 0 to 1. Missing values are left out. */
void tri_field_quantile(const TriOperand *fields, size_t count, size_t length,
                        double fraction, float *result);

#endif
