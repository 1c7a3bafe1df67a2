// What a word can mean: numerals, durations and note names.
#include <math.h>

#include "base/text.h"
#include "pattern/value.h"

enum { MIDDLE_OCTAVE = 5, MAX_NUMERAL = 1000, LARGEST_EXPONENT = 300 };

static bool skip(const char **at, char c) {
  if (**at != c)
    return false;
  ++*at;
  return true;
}

static int scan_sign(const char **at) {
  if (skip(at, '-'))
    return -1;
  skip(at, '+');
  return 1;
}

// Appends the digits at `*at` to `*number`, and returns how many there were.
static int scan_digits(Work *w, const char **at, Frac *number) {
  int count = 0;
  for (; is_digit(**at); ++*at, count++)
    *number = frac_add(w, frac_mul(w, *number, frac_int(10)), frac_int(**at - '0'));
  return count;
}

// Gives up counting at a value that every caller refuses.
static int scan_small_integer(const char **at) {
  int number = 0;
  for (; is_digit(**at); ++*at)
    number = number > LARGEST_EXPONENT ? number : number * 10 + (**at - '0');
  return number;
}

static bool starts_exponent(const char *at) {
  return at[0] == 'e' && is_digit(at[at[1] == '-' || at[1] == '+' ? 2 : 1]);
}

static Frac times_power_of_ten(Work *w, Frac number, int exponent) {
  for (; exponent > 0; exponent--)
    number = frac_mul(w, number, frac_int(10));
  for (; exponent < 0; exponent++)
    number = frac_mul(w, number, frac(1, 10));
  return number;
}

// 12, 0.5, .5 or 2e-1, exactly.
static bool scan_decimal(Work *w, const char **at, Frac *number) {
  *number = frac_int(0);
  int digits = scan_digits(w, at, number), exponent = 0;
  if (**at == '.' && is_digit((*at)[1])) {
    ++*at;
    exponent = -scan_digits(w, at, number);
  } else if (digits == 0) {
    return false;
  }
  if (starts_exponent(*at)) {
    ++*at;
    int sign = scan_sign(at), size = scan_small_integer(at);
    if (size > LARGEST_EXPONENT)
      return false;
    exponent += sign * size;
  }
  *number = times_power_of_ten(w, *number, exponent);
  return true;
}

// A decimal, or two with % between them.
static bool scan_ratio(Work *w, const char **at, Frac *ratio) {
  if (!scan_decimal(w, at, ratio))
    return false;
  if (!skip(at, '%'))
    return true;
  Frac divisor;
  if (!scan_decimal(w, at, &divisor) || frac_sign(divisor) == 0)
    return false;
  *ratio = frac_div(w, *ratio, divisor);
  return true;
}

// Whole, half, quarter, eighth, sixteenth, third, fifth, sixth: the share of a cycle, or 0.
static int duration_divisor(char letter) {
  static const char letters[] = "whqestfx";
  static const int divisors[] = {1, 2, 4, 8, 16, 3, 5, 6};
  const char *found = letter ? strchr(letters, letter) : NULL;
  return found ? divisors[found - letters] : 0;
}

static void read_as_time(Work *w, Word *word) {
  const char *at = word->text;
  Frac time = frac_int(1);
  int sign = scan_sign(&at);
  if (!duration_divisor(*at) && !scan_ratio(w, &at, &time))
    return;
  int divisor = duration_divisor(*at);
  if (at + (divisor != 0) != word->text + word->length)
    return;
  word->time = frac_reduce(frac_mul(w, time, frac(sign, divisor ? divisor : 1)));
  word->note = word->number = frac_to_double(word->time);
  word->is_time = isfinite(word->number);
  word->is_note = word->is_numeral = word->is_time && !divisor;
}

bool scan_note_letter(const char **at, int *semitones) {
  static const int from_a[] = {9, 11, 0, 2, 4, 5, 7};
  int place = **at - (**at >= 'a' ? 'a' : 'A');
  if (place < 0 || place >= (int)COUNT_OF(from_a))
    return false;
  *semitones = from_a[place];
  ++*at;
  return true;
}

int scan_accidental(const char **at) {
  if (skip(at, '#') || text_skip(at, "♯"))
    return 1;
  return skip(at, 'b') || text_skip(at, "♭") ? -1 : 0;
}

// A letter, then any accidentals or Tidal's s (sharp), f (flat) and n (natural), then an octave.
static void read_as_note_name(Word *word) {
  const char *at = word->text;
  int sign = scan_sign(&at), note;
  if (!scan_note_letter(&at, &note))
    return;
  bool is_sheet_note = at[-1] < 'a';
  for (;;) {
    int step = scan_accidental(&at);
    if (step != 0)
      is_sheet_note = true;
    else if (skip(&at, 's') || skip(&at, 'f') || skip(&at, 'n'))
      step = (at[-1] == 's') - (at[-1] == 'f');
    else
      break;
    note += step;
  }
  int octave = is_digit(*at) ? scan_small_integer(&at) : MIDDLE_OCTAVE;
  if (at != word->text + word->length || octave > LARGEST_EXPONENT)
    return;
  word->is_note = true;
  word->is_sheet_note = is_sheet_note;
  word->note = sign * (note + 12 * (octave - MIDDLE_OCTAVE));
}

Word *word_new(Work *w, const char *text, size_t length) {
  Word *word = WORK_NEW(w, Word, .text = work_copy_text(w, text, length), .length = length);
  if (length <= MAX_NUMERAL) {
    read_as_time(w, word);
    read_as_note_name(word);
  }
  return word;
}
