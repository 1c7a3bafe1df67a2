// The drums, and the names that they answer to.
#include "audio/instruments.h"
#include "audio/instruments/drum.h"
#include "base/work.h"

// Every layer begins with its level and its decay.
#define SKIN(level, decay, hz, by, time)                                                           \
  { LAYER_SKIN, level, decay, 0, 0, hz, by, time }
#define MODE(level, decay, hz)                                                                     \
  { LAYER_SKIN, level, decay, 0, 0, hz }
#define NOISE(level, decay, low, high)                                                             \
  { LAYER_NOISE, level, decay, low, high }
#define BURST(level, decay, low, high, at)                                                         \
  { LAYER_NOISE, level, decay, low, high, .delay = at }
#define SWELL(level, decay, low, high, time)                                                       \
  { LAYER_NOISE, level, decay, low, high, .attack = time }
#define METAL(level, decay, low, high, hz)                                                         \
  { LAYER_METAL, level, decay, low, high, hz }
#define BELL(level, decay, low, high, hz)                                                          \
  { LAYER_BELL, level, decay, low, high, hz }
#define PLATE(level, decay, low, high)                                                             \
  { LAYER_PLATE, level, decay, low, high }

// The overtones are those of a round membrane.
#define TOM(hz, decay, stick)                                                                      \
  {                                                                                                \
    SKIN(1, decay, hz, 0.55 * (hz), 0.035),                                                        \
        SKIN(0.3, 0.5 * (decay), 1.59 * (hz), 0.7 * (hz), 0.03),                                   \
        MODE(0.14, 0.3 * (decay), 2.3 * (hz)), NOISE(stick, 0.06, 500, 5000)                       \
  }
#define MACHINE_TOM(hz, decay)                                                                     \
  { SKIN(1, decay, hz, 0.18 * (hz), 0.05), NOISE(0.04, 0.2, 200, 1500) }
#define DISCO_TOM(hz, decay)                                                                       \
  { SKIN(1, decay, hz, 1.5 * (hz), 0.08), NOISE(0.12, 0.05, 900, 7000) }

// Hands that do not land quite together, and then the room.
#define CLAP(low, high, gap, decay)                                                                \
  {                                                                                                \
    BURST(0.8, 0.035, low, high, 0), BURST(0.9, 0.035, low, high, gap),                            \
        BURST(0.8, 0.035, low, high, 1.9 * (gap)), BURST(1, 0.11, low, high, 3 * (gap)),           \
        BURST(0.35, decay, 0.9 * (low), 1.3 * (high), 3 * (gap))                                   \
  }

// Each drum is its peak, its drive and its layers.
// clang-format off
static const Drum KICKS[] = {
  {0.98, 1.8, {SKIN(1, 0.42, 50, 130, 0.02), SKIN(0.35, 0.04, 160, 900, 0.003),
               NOISE(0.16, 0.018, 1200, 6000)}},
  {0.95, 1.1, {SKIN(1, 1.0, 48, 60, 0.012), NOISE(0.06, 0.012, 500, 3000)}},
  {0.98, 2.6, {SKIN(1, 0.32, 54, 210, 0.016), NOISE(0.25, 0.02, 1800, 8000)}},
  {0.98, 1.3, {SKIN(1, 0.26, 60, 70, 0.014), MODE(0.35, 0.12, 104), NOISE(0.2, 0.09, 120, 900),
               NOISE(0.15, 0.02, 2000, 5000)}},
  {0.75, 7.0, {SKIN(1, 0.45, 49, 260, 0.024), NOISE(0.1, 0.03, 800, 5000)}},
};

static const Drum SNARES[] = {
  {0.95, 2.8, {SKIN(1, 0.2, 185, 90, 0.01), SKIN(0.45, 0.11, 332, 80, 0.01),
               NOISE(0.52, 0.28, 1300, 8500), NOISE(0.4, 0.06, 500, 4000)}},
  {0.9, 2.6, {SKIN(0.9, 0.1, 238, 120, 0.006), MODE(0.4, 0.08, 425), NOISE(0.6, 0.17, 2000, 11000),
              NOISE(0.4, 0.03, 900, 6000)}},
  {0.95, 2.4, {SKIN(1, 0.22, 158, 80, 0.014), MODE(0.35, 0.14, 271), NOISE(0.45, 0.42, 700, 6000)}},
  {0.9, 2.3, {SKIN(0.9, 0.18, 205, 50, 0.01), MODE(0.3, 0.36, 468), MODE(0.2, 0.26, 713),
              PLATE(0.2, 0.12, 600, 4000), NOISE(0.45, 0.26, 1800, 9000)}},
};

static const Drum MACHINE_SNARES[] = {
  {0.92, 2.5, {SKIN(1, 0.2, 196, 150, 0.008), SKIN(0.5, 0.1, 314, 200, 0.008),
               NOISE(0.5, 0.3, 900, 11000)}},
  {0.88, 1.0, {MODE(1, 0.17, 176), MODE(0.55, 0.09, 338), NOISE(0.4, 0.19, 2200, 9000)}},
  {0.85, 3.0, {SKIN(1, 0.09, 220, 400, 0.005), NOISE(0.6, 0.13, 1200, 7000)}},
};

static const Drum HATS[] = {
  {0.62, 1.3, {METAL(1, 0.11, 6500, 14000, 317), NOISE(0.6, 0.09, 7000, 15000),
               NOISE(0.25, 0.015, 2500, 8000)}},
  {0.58, 1.2, {METAL(1, 0.08, 7500, 15000, 205.3)}},
  {0.6, 1.3, {PLATE(0.8, 0.17, 3500, 14000), NOISE(0.9, 0.14, 5500, 13000)}},
  {0.52, 1.0, {SWELL(1, 0.09, 4000, 10000, 0.005), METAL(0.5, 0.1, 3500, 9000, 263)}},
};

static const Drum CLOSED_HATS[] = {
  {0.66, 1.6, {METAL(1, 0.06, 6000, 14000, 342), NOISE(0.7, 0.05, 6000, 15000)}},
  {0.6, 1.2, {METAL(1, 0.045, 8000, 16000, 205.3)}},
  {0.62, 1.4, {PLATE(1, 0.07, 2800, 12000), NOISE(0.7, 0.04, 4500, 12000)}},
};

static const Drum OPEN_HATS[] = {
  {0.6, 1.3, {METAL(1, 0.62, 6200, 14000, 317), NOISE(0.6, 0.5, 6500, 15000),
              PLATE(0.35, 0.6, 3500, 11000)}},
  {0.55, 1.2, {METAL(1, 0.75, 7000, 15000, 205.3)}},
  {0.58, 1.3, {PLATE(0.8, 1.0, 3000, 14000), NOISE(0.8, 0.85, 5000, 13000)}},
};

static const Drum CLAPS[] = {
  {0.92, 1.9, CLAP(950, 2600, 0.009, 0.36)},
  {0.9, 1.8, CLAP(1300, 4500, 0.007, 0.2)},
  {0.92, 1.9, CLAP(700, 2000, 0.012, 0.6)},
};

static const Drum RIMS[] = {
  {0.85, 2.4, {MODE(1, 0.06, 470), MODE(0.8, 0.04, 1680), MODE(0.4, 0.05, 225),
               NOISE(0.5, 0.014, 2000, 9000)}},
  {0.8, 3.5, {MODE(0.7, 0.04, 455), MODE(1, 0.03, 1667)}},
  {0.85, 1.5, {MODE(1, 0.09, 610), MODE(0.6, 0.06, 1130), PLATE(0.6, 0.05, 900, 5000),
               NOISE(0.4, 0.012, 1500, 8000)}},
};

static const Drum LOW_TOMS[] = {
  {0.88, 1.4, TOM(84, 0.55, 0.18)}, {0.8, 0.8, MACHINE_TOM(90, 0.6)}, {0.8, 1.3, DISCO_TOM(72, 0.6)},
};

static const Drum MID_TOMS[] = {
  {0.86, 1.4, TOM(118, 0.45, 0.2)}, {0.8, 0.8, MACHINE_TOM(135, 0.45)},
  {0.8, 1.3, DISCO_TOM(105, 0.5)},
};

static const Drum HIGH_TOMS[] = {
  {0.84, 1.4, TOM(162, 0.37, 0.22)}, {0.8, 0.8, MACHINE_TOM(186, 0.36)},
  {0.8, 1.3, DISCO_TOM(148, 0.42)},
};

static const Drum CRASHES[] = {
  {0.75, 1.4, {PLATE(0.8, 2.3, 2800, 12000), PLATE(0.35, 2.0, 420, 3800),
               SWELL(0.9, 1.9, 3800, 12000, 0.015), NOISE(0.8, 0.22, 900, 8000)}},
  {0.68, 1.2, {METAL(1, 2.2, 3300, 9000, 205.3), METAL(1, 0.7, 7000, 15000, 205.3),
               NOISE(0.3, 1.2, 5000, 13000)}},
  {0.72, 1.4, {PLATE(0.9, 0.95, 1500, 13000), SWELL(1, 0.8, 4500, 14000, 0.006),
               NOISE(0.6, 0.1, 1500, 9000)}},
};

static const Drum RIDES[] = {
  {0.6, 1.5, {PLATE(0.7, 1.9, 3200, 12500), PLATE(0.2, 2.3, 380, 3400),
               NOISE(0.3, 1.6, 5000, 12000), PLATE(1.1, 0.14, 4500, 14000)}},
  {0.58, 1.0, {MODE(0.3, 1.6, 742), MODE(0.55, 1.5, 2470), MODE(0.5, 1.1, 3215),
               MODE(0.35, 0.8, 5130), PLATE(0.6, 1.0, 3000, 11000), NOISE(0.6, 0.025, 3000, 12000)}},
  {0.54, 1.0, {METAL(0.7, 1.5, 4500, 11000, 371), PLATE(0.5, 1.2, 2400, 9000),
               NOISE(0.9, 0.04, 4000, 13000)}},
};

static const Drum COWBELLS[] = {
  {0.75, 1.0, {BELL(1, 0.09, 600, 2600, 540), BELL(0.45, 0.52, 600, 1800, 540)}},
  {0.75, 1.5, {MODE(1, 0.3, 486), MODE(0.7, 0.24, 812), MODE(0.5, 0.17, 1377),
               MODE(0.35, 0.12, 2190), PLATE(0.4, 0.07, 1500, 7000)}},
  {0.7, 1.0, {BELL(1, 0.06, 900, 4000, 790), BELL(0.4, 0.3, 900, 2800, 790)}},
};

static const Drum PERCUSSION[] = {
  {0.8, 1.3, {SKIN(1, 0.26, 294, 50, 0.012), MODE(0.3, 0.1, 512), NOISE(0.25, 0.025, 900, 4500)}},
  {0.8, 1.3, {SKIN(1, 0.32, 208, 35, 0.014), MODE(0.3, 0.12, 362), NOISE(0.2, 0.025, 700, 4000)}},
  {0.8, 1.4, {SKIN(1, 0.14, 440, 90, 0.008), MODE(0.3, 0.07, 780), NOISE(0.3, 0.02, 1200, 6000)}},
  {0.65, 0.8, {MODE(1, 0.075, 2480), NOISE(0.1, 0.008, 2000, 8000)}},
  {0.75, 1.2, {MODE(1, 0.09, 880), MODE(0.4, 0.05, 2310), NOISE(0.25, 0.01, 1000, 6000)}},
  {0.5, 0.8, {SWELL(1, 0.13, 5000, 11000, 0.025)}},
  {0.6, 1.2, {PLATE(1, 0.33, 5000, 12500), BURST(0.5, 0.16, 6000, 14000, 0.014),
              MODE(0.3, 0.04, 310)}},
};
// clang-format on

typedef struct KitEntry {
  const char *name;
  const Drum *drums;
  int count;
  int first; // the drum that variant 0 is
} KitEntry;

#define ENTRY(name, drums, first)                                                                  \
  { name, drums, COUNT_OF(drums), first }

static const KitEntry KIT[] = {
    ENTRY("bd", KICKS, 0),
    ENTRY("sn", SNARES, 0),
    ENTRY("sd", MACHINE_SNARES, 0),
    ENTRY("hh", HATS, 0),
    ENTRY("oh", OPEN_HATS, 0),
    ENTRY("hc", CLOSED_HATS, 0),
    ENTRY("cp", CLAPS, 0),
    ENTRY("rim", RIMS, 0),
    ENTRY("lt", LOW_TOMS, 0),
    ENTRY("mt", MID_TOMS, 0),
    ENTRY("ht", HIGH_TOMS, 0),
    ENTRY("cr", CRASHES, 0),
    ENTRY("rd", RIDES, 0),
    ENTRY("cb", COWBELLS, 0),
    ENTRY("perc", PERCUSSION, 0),
    // Other names for the same drums.
    ENTRY("kick", KICKS, 0),
    ENTRY("808bd", KICKS, 1),
    ENTRY("909", KICKS, 2),
    ENTRY("clubkick", KICKS, 2),
    ENTRY("popkick", KICKS, 3),
    ENTRY("hardkick", KICKS, 4),
    ENTRY("snare", SNARES, 0),
    ENTRY("808sd", MACHINE_SNARES, 1),
    ENTRY("hat", HATS, 0),
    ENTRY("hh27", HATS, 1),
    ENTRY("linnhats", HATS, 2),
    ENTRY("ho", OPEN_HATS, 0),
    ENTRY("808oh", OPEN_HATS, 1),
    ENTRY("clap", CLAPS, 0),
    ENTRY("realclaps", CLAPS, 1),
    ENTRY("rs", RIMS, 0),
    ENTRY("rm", RIMS, 2),
    ENTRY("808lt", LOW_TOMS, 1),
    ENTRY("808mt", MID_TOMS, 1),
    ENTRY("808ht", HIGH_TOMS, 1),
    ENTRY("crash", CRASHES, 0),
    ENTRY("808cy", CRASHES, 1),
    ENTRY("ride", RIDES, 0),
    ENTRY("cowbell", COWBELLS, 0),
    ENTRY("808mc", PERCUSSION, 0),
    ENTRY("808lc", PERCUSSION, 1),
    ENTRY("808hc", PERCUSSION, 2),
    ENTRY("sh", PERCUSSION, 5),
    ENTRY("tb", PERCUSSION, 6),
    // No drum, but a bank of samples all the same.
    {"arpy", NULL, ARPY_VARIANTS},
};

static const KitEntry *entry_named(const char *name) {
  for (size_t i = 0; i < COUNT_OF(KIT); i++)
    if (strcmp(KIT[i].name, name) == 0)
      return &KIT[i];
  return NULL;
}

const char *kit_name(size_t index) {
  return index < COUNT_OF(KIT) ? KIT[index].name : NULL;
}

int kit_variants(const char *name) {
  const KitEntry *entry = entry_named(name);
  return entry ? entry->count : 0;
}

const char *kit_first_name(const char *name, int *first) {
  const KitEntry *entry = entry_named(name), *earliest = KIT;
  if (!entry)
    return NULL;
  while (earliest->drums != entry->drums)
    earliest++;
  *first = entry->first;
  return earliest->name;
}

Sample *kit_make(const char *name, int variant) {
  const KitEntry *entry = entry_named(name);
  if (!entry)
    return NULL;
  int index = (variant % entry->count + entry->count + entry->first) % entry->count;
  return entry->drums ? drum_make(&entry->drums[index]) : arpy_make(index);
}
