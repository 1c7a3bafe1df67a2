#include "audio/buses.h"

#include "library/live_state/control_forms.h"

// Returns -1 if the item is no mark of a bus.
static int bus_of(const Control *item) {
  if (!key_name_is_bus(item->key->name) || item->value.type != VALUE_NUMBER)
    return -1;
  return (int)fmod(held_between(item->value.number, 0, 0x1p53), BUS_COUNT);
}

BusMove bus_move_at(const Controls *controls, size_t index) {
  const Control *mark = &controls->items[index];
  int bus = bus_of(mark);
  const Value *value = bus >= 0 ? controls_find_named(controls, mark->key->name + 1) : NULL;
  if (!value || value->type != VALUE_NUMBER || isnan(value->number))
    return (BusMove){0};
  return (BusMove){true, bus, held_between(value->number, -MAX_MAGNITUDE, MAX_MAGNITUDE)};
}

// ---- Links ----

static bool add_effect_links(BusLinks *links, const char *name, int bus) {
  for (size_t i = 0; i < EFFECT_COUNT; i++) {
    const EffectControl *controls = effect_at(i)->controls;
    for (size_t k = 0; k < MAX_EFFECT_CONTROLS && controls[k].key; k++) {
      if (controls[k].words || strcmp(controls[k].key->name, name) != 0)
        continue;
      if (links->count == MAX_BUS_LINKS)
        return false;
      links->items[links->count++] = (BusLink){(uint8_t)bus, (uint8_t)i, (uint8_t)k};
    }
  }
  return true;
}

// Returns false if there is no room.
static bool add_links(BusLinks *links, const Key *mark, int bus) {
  const char *name = mark->name + 1;
  if (strcmp(name, KEY(pan)->name) == 0) {
    links->has_pan = true;
    links->pan_bus = (uint8_t)bus;
  } else if (strcmp(name, KEY(amp)->name) == 0) {
    links->has_amp = true;
    links->amp_bus = (uint8_t)bus;
  }
  return add_effect_links(links, name, bus);
}

bool buses_heed(const Key *mark) {
  BusLinks links = {0};
  return key_name_is_bus(mark->name) && add_links(&links, mark, 0) && bus_links_exist(&links);
}

void bus_links_read(Work *w, BusLinks *links, const Controls *controls) {
  for (const Control *item = controls->items; item < controls->items + controls->count; item++)
    if (bus_of(item) >= 0 && !add_links(links, item->key, bus_of(item)))
      work_fail(w, "more than %d of its controls follow buses", MAX_BUS_LINKS);
}

// ---- Following ----

static double target_of(const BusLinks *links, BusLink link) {
  const EffectControl *control = &effect_at(link.effect)->controls[link.control];
  return held_between(links->values[link.bus], control->least, control->most);
}

void bus_links_start(const BusLinks *links, EffectSettings *settings) {
  const BusLink *end = links->items + links->count;
  for (const BusLink *link = links->items; link < end; link++)
    effect_settings_row(settings, link->effect)[link->control] = target_of(links, *link);
  for (const BusLink *link = links->items; link < end; link++)
    if (link->control == 0 ||
        effect_is_on(effect_at(link->effect), effect_settings_row(settings, link->effect)))
      settings->on |= (uint64_t)1 << link->effect;
}

uint64_t bus_links_follow(const BusLinks *links, EffectSettings *settings, double share) {
  uint64_t changed = 0;
  for (const BusLink *link = links->items; link < links->items + links->count; link++) {
    double *value = &effect_settings_row(settings, link->effect)[link->control],
           target = target_of(links, *link);
    // An envelope that sets the voice's length keeps the values with which it started.
    if (*value == target || effect_at(link->effect)->length)
      continue;
    bool is_there = share == 1 || fabs(target - *value) < 1e-5 * (1 + fabs(target));
    *value = is_there ? target : *value + share * (target - *value);
    changed |= (uint64_t)1 << link->effect;
  }
  return changed & settings->on;
}
