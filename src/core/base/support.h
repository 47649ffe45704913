/*
 * Conveniences over host.h: errors, growing arrays, and interrupt checks for tight loops.
 * An array that is all zeros is empty and ready for use.
 */
#ifndef TRI_SUPPORT_H
#define TRI_SUPPORT_H

#include <stdbool.h>
#include <stdint.h>

#include "core/base/host.h"

#ifdef __GNUC__
#define TRI_PRINTF(string, first) __attribute__((format(printf, string, first)))
#define TRI_HOT_INLINE inline __attribute__((always_inline))
#define TRI_PREFETCH(address) __builtin_prefetch(address)
#else
#define TRI_PRINTF(string, first)
#define TRI_HOT_INLINE inline
#define TRI_PREFETCH(address) ((void) (address))
#endif

/* "No such index". */
#define TRI_NONE UINT32_MAX

_Noreturn void tri_fail(TriError error, const char *message, const char *hint,
                        const char *detail_format, ...) TRI_PRINTF(4, 5);

/* For an invariant whose breach would otherwise touch the wrong memory. */
#define TRI_ENSURE(condition)                                                            \
	((condition) ? (void) 0                                                              \
	             : tri_fail(TRI_ERROR_INTERNAL, "internal error in mpptri",              \
	                        "Please report this with the input.", "%s:%d: %s", __FILE__, \
	                        __LINE__, #condition))

void *tri_resize(void *block, size_t count, size_t item_size);
void *tri_alloc_filled(size_t count, size_t item_size, int byte);
void *tri_grow(void *items, size_t *capacity, size_t needed, size_t item_size);
void tri_free(void *block);

#define TRI_NEW(type, count) ((type *) tri_resize(NULL, count, sizeof(type)))
#define TRI_NEW_ZEROED(type, count) ((type *) tri_alloc_filled(count, sizeof(type), 0))

/* An array of indexes, each TRI_NONE. */
#define TRI_NEW_INDEXES(count)                                                           \
	((uint32_t *) tri_alloc_filled(count, sizeof(uint32_t), 0xFF))

/* NOLINTNEXTLINE(bugprone-macro-parentheses): a type cannot stand in parentheses */
#define TRI_ARRAY(type)                                                                  \
	struct                                                                               \
	{                                                                                    \
		type *items;                                                                     \
		size_t count;                                                                    \
		size_t capacity;                                                                 \
	}

#define TRI_RESERVE(array, needed)                                                       \
	((needed) > (array).capacity                                                         \
	     ? (void) ((array).items = tri_grow((array).items, &(array).capacity, needed,    \
	                                        sizeof(*(array).items)))                     \
	     : (void) 0)

/* The value must not read the array, which may move. */
#define TRI_PUSH(array, ...)                                                             \
	(TRI_RESERVE(array, (array).count + 1),                                              \
	 (void) ((array).items[(array).count++] = __VA_ARGS__))

#define TRI_LAST(array) ((array).items[(array).count - 1])
#define TRI_MIN(a, b) ((a) < (b) ? (a) : (b))
#define TRI_MAX(a, b) ((a) > (b) ? (a) : (b))

/*
 * Binary search. Of so many indexes from low on, the condition holds for the first few.
 * Moves low past those. In the condition, the name given as probe stands for an index:
 *
 *     TRI_BISECT(low, count, k, values[k] < wanted);
 */
#define TRI_BISECT(low, count, probe, condition)                                         \
	for (size_t remaining = (count), probe;                                              \
	     (probe) = (low) + remaining / 2, remaining > 0; remaining /= 2)                 \
	((low) += (condition) ? (remaining + 1) / 2 : 0)

/* The place of the lowest bit that is set. There must be one. */
static inline int
tri_lowest_bit(uint32_t bits)
{
#ifdef __GNUC__
	return __builtin_ctz(bits);
#else
	int place = 0;

	while (!(bits >> place & 1))
		place++;
	return place;
#endif
}

/* For choices that data must not be able to skew. The same state gives the same numbers.
 */
static inline uint32_t
tri_next_random(uint64_t *state)
{
	*state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
	return (uint32_t) (*state >> 32);
}

typedef TRI_ARRAY(uint32_t) TriIndexes;
typedef TRI_ARRAY(char) TriText;

/* Appends to a text, which stays NUL-terminated beyond its count. */
void tri_text_add(TriText *text, const char *string);
void tri_text_add_int(TriText *text, int64_t value);

/*
 * Checks for an interrupt once in a while. The counter must rise by one each call, and
 * keep rising across short inner loops.
 */
static inline void
tri_tick(size_t counter)
{
	if ((counter & 0x3FF) == 0x3FF)
		tri_host_check_interrupt();
}

#endif
