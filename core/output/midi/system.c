#include "output/midi/system.h"

#include "controls/keys.h"

int midi_choice(Work *w, const char *what, double number, int most) {
  if (round(number) < 0 || round(number) > most)
    work_fail(w, "MIDI has no %s %s, only 0 to %d", what, value_show(w, value_finite(number)),
              most);
  return (int)round(number);
}

// ---- System exclusive ----

// Bytes come as a list of numbers, or as a string.
static int byte_at(Value array, size_t index) {
  return array.type == VALUE_LIST ? (int)array.list->items[index].number
                                  : (uint8_t)array.word->text[index];
}

Sysex midi_read_sysex(Work *w, const Controls *controls) {
  const Value *given = controls_find(controls, KEY(array));
  if (!given)
    work_fail(w, "midicmd 'sysex' needs its bytes in `array`");
  Value array = value_read(w, READ_BYTES, *given);
  size_t end = array.type == VALUE_LIST ? array.list->count : array.word->length;
  size_t start = end > 0 && byte_at(array, 0) == SYSEX;
  end -= end > start && byte_at(array, end - 1) == END_OF_SYSEX;
  size_t size = end - start + 2;
  if (size > MAX_MIDI_SIZE)
    work_fail(w, "a system-exclusive message can have at most %d bytes", MAX_MIDI_SIZE);
  uint8_t *bytes = work_alloc(w, size);
  bytes[0] = SYSEX;
  for (size_t i = start; i < end; i++)
    bytes[1 + i - start] = (uint8_t)midi_choice(w, "data byte", byte_at(array, i), 0x7F);
  bytes[size - 1] = END_OF_SYSEX;
  return (Sysex){bytes, size};
}

// ---- Time code ----

// A rate is given in frames a second, or as the code that stands for it.
static int rate_code(Work *w, double rate) {
  static const int RATES[] = {24, 25, 29, 30};
  for (int code = 0; code < (int)COUNT_OF(RATES); code++)
    if (rate == code || floor(rate) == RATES[code])
      return code;
  work_fail(w, "a MIDI time code has 24, 25, 29.97 or 30 frames a second, not %s",
            value_show(w, value_finite(rate)));
}

// Each piece has its own number, and half of a field: the low half first.
void midi_read_time_code(Work *w, const Controls *controls, MidiMessage pieces[TIME_CODE_PIECES]) {
  int fields[] = {
      midi_choice(w, "frame", controls_number(controls, KEY(frames), 0), 29),
      midi_choice(w, "second", controls_number(controls, KEY(seconds), 0), 59),
      midi_choice(w, "minute", controls_number(controls, KEY(minutes), 0), 59),
      midi_choice(w, "hour", controls_number(controls, KEY(hours), 0), 23) |
          rate_code(w, controls_number(controls, KEY(frameRate), 25)) << 5,
  };
  for (int i = 0; i < TIME_CODE_PIECES; i++) {
    int half = i % 2 ? fields[i / 2] >> 4 : fields[i / 2] & 0xF;
    pieces[i] = (MidiMessage){2, {QUARTER_FRAME, (uint8_t)(i << 4 | half)}};
  }
}
