#include "audio/soundfont/font_tuning.h"

#include <string.h>

#include "base/work.h"

// The centre of the first four harmonics, from 50 to 580 ms, where it is over 15 cents out. A range
// of keys is one or more of the font's recordings.
// clang-format off
static const struct Range {
  short program, first_key, last_key, cents;
} RANGES[] = {
    {14, 0, 95, -15},                                                               // tubular bells
    {21, 61, 61, -27}, {21, 65, 72, -22}, {21, 73, 80, -54}, {21, 81, 88, -67},     // accordion
    {21, 89, 96, -49},
    {22, 65, 73, -32},                                                              // harmonica
    {23, 53, 61, -23}, {23, 73, 76, -41}, {23, 77, 80, -53}, {23, 81, 99, -63},     // bandoneon
    {47, 0, 100, -15},                                                              // timpani
    {55, 68, 127, 21},                                                              // orchestra hit
    {57, 96, 127, -147},                                                            // trombone
    {61, 94, 127, -147},                                                            // brass section
    {63, 94, 100, -147},                                                            // synth brass
    {67, 0, 40, 19},                                                                // baritone sax
    {68, 90, 127, 18},                                                              // oboe
    {76, 0, 49, 18}, {76, 77, 97, -31},                                             // blown bottle
    {77, 46, 57, 25},                                                               // shakuhachi
    {78, 0, 101, -880},                                                             // whistle
    {81, 91, 100, -78}, {83, 94, 96, -147},                                         // leads
    {113, 0, 127, 15},                                                              // agogo
    {114, 0, 127, 17},                                                              // steel drums
};
// clang-format on

bool font_is_timgm6mb(const unsigned char header[FONT_HEADER_SIZE]) {
  enum { SIZE_AT = 4, NAME_AT = 44 };
  static const unsigned char size[] = {0x74, 0x17, 0x5b, 0x00};
  static const char name[] = "TimGM6mb1.sf2";
  return memcmp(header + SIZE_AT, size, sizeof size) == 0 &&
         memcmp(header + NAME_AT, name, sizeof name) == 0;
}

double timgm6mb_correction(int program, int key) {
  for (const struct Range *range = RANGES; range < RANGES + COUNT_OF(RANGES); range++)
    if (range->program == program && range->first_key <= key && key <= range->last_key)
      return -range->cents / 100.0;
  return 0;
}
