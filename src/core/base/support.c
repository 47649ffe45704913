#include "core/base/support.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void
tri_fail(TriError error, const char *message, const char *hint, const char *detail_format,
         ...)
{
	char detail[640];
	va_list arguments;

	va_start(arguments, detail_format);
	(void) vsnprintf(detail, sizeof(detail), detail_format, arguments);
	va_end(arguments);
	tri_host_fail(error, message, detail, hint);
}

void *
tri_resize(void *block, size_t count, size_t item_size)
{
	if (count > SIZE_MAX / 2 / item_size)
		tri_fail(TRI_ERROR_LIMIT, "out of address space",
		         "Use larger tiles, or split the input.",
		         "The call needs %zu items of %zu bytes.", count, item_size);
	return tri_host_realloc(block, count * item_size);
}

void *
tri_alloc_filled(size_t count, size_t item_size, int byte)
{
	/* Touching fresh pages is slow enough to need interrupt checks. */
	const size_t chunk = (size_t) 1 << 22;
	char *block = tri_resize(NULL, count, item_size);
	size_t size = count * item_size;

	for (size_t done = 0; done < size; done += chunk)
	{
		tri_host_check_interrupt();
		memset(block + done, byte, TRI_MIN(chunk, size - done));
	}
	return block;
}

void *
tri_grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
	size_t wanted = TRI_MAX(needed, *capacity * 2 + 4);

	items = tri_resize(items, wanted, item_size);
	*capacity = wanted;
	return items;
}

void
tri_free(void *block)
{
	if (block != NULL)
		tri_host_free(block);
}

void
tri_text_add(TriText *text, const char *string)
{
	size_t length = strlen(string);

	TRI_RESERVE(*text, text->count + length + 1);
	memcpy(text->items + text->count, string, length + 1);
	text->count += length;
}

void
tri_text_add_int(TriText *text, int64_t value)
{
	char digits[24];
	char *at = digits + sizeof(digits) - 1;
	uint64_t rest = value < 0 ? 0 - (uint64_t) value : (uint64_t) value;

	*at = '\0';
	do
	{
		*--at = (char) ('0' + rest % 10);
		rest /= 10;
	} while (rest != 0);
	if (value < 0)
		*--at = '-';
	tri_text_add(text, at);
}
