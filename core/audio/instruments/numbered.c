// Controls such as superfm's `ratio1` and `mod23`, which are known by their names alone.
#include "audio/instruments/instrument.h"

static int width_of(const NumberedControls *group) {
  return group->columns > 0 ? group->columns : 1;
}

// Its place in the group, or -1.
static int place_in(const NumberedControls *group, const char *name) {
  size_t length = strlen(group->prefix);
  if (strncmp(name, group->prefix, length) != 0 ||
      strlen(name + length) != (group->columns ? 2 : 1))
    return -1;
  int row = name[length] - '1', column = group->columns ? name[length + 1] - '1' : 0;
  bool is_inside = row >= 0 && row < group->rows && column >= 0 && column < width_of(group);
  return is_inside ? row * width_of(group) + column : -1;
}

const NumberedControls *numbered_group(const NumberedControls *groups, const Key *key) {
  for (const NumberedControls *group = groups; group && group->prefix; group++)
    if (place_in(group, key->name) >= 0)
      return group;
  return NULL;
}

void numbered_controls_read(const NumberedControls *groups, const Controls *controls,
                            float *values) {
  for (const NumberedControls *group = groups; group->prefix; group++) {
    int count = group->rows * width_of(group);
    for (int i = 0; i < count; i++)
      values[i] = group->defaults[i % width_of(group)];
    for (size_t i = 0; controls && i < controls->count; i++) {
      const Key *key = controls->items[i].key;
      int place = place_in(group, key->name);
      double number = place < 0 ? NAN : controls_number(controls, key, NAN);
      if (!isnan(number))
        values[place] = (float)held_between(number, group->least, group->most);
    }
    values += count;
  }
}

const float *instrument_read_numbered(Work *w, const Instrument *instrument,
                                      const Controls *controls) {
  if (!instrument->numbered)
    return NULL;
  float *values = work_alloc(w, MAX_NUMBERED_CONTROLS * sizeof *values);
  memset(values, 0, MAX_NUMBERED_CONTROLS * sizeof *values);
  numbered_controls_read(instrument->numbered, controls, values);
  return values;
}
