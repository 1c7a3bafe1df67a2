// The layout of a page is in RFC 3533.
#include "output/file/ogg_serial.h"

#include <string.h>

enum { SERIAL_AT = 14, CHECKSUM_AT = 22, SEGMENT_COUNT_AT = 26, HEADER_SIZE = 27 };
enum { POLYNOMIAL = 0x04C11DB7 };

static const uint8_t SERIAL[] = {'n', 'e', 'a', 'p'};

// As far as the bytes so far can tell.
static size_t full_size(const OggPage *page) {
  if (page->size < HEADER_SIZE)
    return HEADER_SIZE;
  size_t table_end = HEADER_SIZE + (size_t)page->bytes[SEGMENT_COUNT_AT], size = table_end;
  for (size_t i = HEADER_SIZE; i < table_end && i < page->size; i++)
    size += page->bytes[i];
  return size;
}

static uint32_t checksum(const OggPage *page) {
  uint32_t sum = 0;
  for (size_t i = 0; i < page->size; i++) {
    sum ^= (uint32_t)page->bytes[i] << 24;
    for (int bit = 0; bit < 8; bit++)
      sum = (sum << 1) ^ (sum >> 31 ? POLYNOMIAL : 0);
  }
  return sum;
}

static void write_page(OggPage *page, AtomicFile *atomic_file) {
  memcpy(&page->bytes[SERIAL_AT], SERIAL, sizeof SERIAL);
  memset(&page->bytes[CHECKSUM_AT], 0, sizeof(uint32_t));
  uint32_t sum = checksum(page);
  for (size_t i = 0; i < sizeof sum; i++)
    page->bytes[CHECKSUM_AT + i] = (uint8_t)(sum >> (8 * i));
  atomic_file_write(atomic_file, page->bytes, page->size);
  page->size = 0;
}

void ogg_write(OggPage *page, AtomicFile *atomic_file, const uint8_t *bytes, size_t size) {
  while (size > 0) {
    size_t missing = full_size(page) - page->size, taken = size < missing ? size : missing;
    memcpy(&page->bytes[page->size], bytes, taken);
    page->size += taken;
    bytes += taken;
    size -= taken;
    if (page->size == full_size(page))
      write_page(page, atomic_file);
  }
}
