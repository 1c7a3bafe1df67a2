// The line is a least-squares fit to the latest pulses. A long window hides more jitter, and a
// short one follows the tempo sooner, so it is the longest whose fit agrees with every shorter
// one's within what the jitter explains (Lepski's rule).
//
// A pulse that is far from the line is a stray, and is kept out until those after it show what
// happened: it was only late, pulses before it were lost, or the tempo or the phase has jumped.
#include "input/pulse_filter.h"

#include <math.h>
#include <string.h>

// All in pulses. A line needs MIN_PULSES, and is fitted to no fewer than MIN_WINDOW once it can be.
enum { MIN_PULSES = 6, MIN_WINDOW = 12, LOSS_PROOF = 3, JITTER_MEMORY = 768 };

// In standard deviations: how far two fits may differ, and a pulse lie from the line.
static const double AGREEMENT = 5.5, MAX_DEVIATION = 4.5;
// In seconds: the jitter is taken to be no less, and pulses that are closer were held up together.
static const double MIN_JITTER = 5e-5, MIN_PERIOD = 0.001;

static Pulse recent(const PulseFilter *filter, size_t age) {
  return filter->history[(filter->total - 1 - age) % MAX_PULSES];
}

// ---- The jitter ----

// A few pulses can look steady by chance, so a usual jitter counts too until there are many.
static double jitter(const PulseFilter *filter) {
  static const double USUAL_JITTER = 0.001;
  double doubt = fmax(1 - (double)filter->variance_count / (JITTER_MEMORY / 8.0), 0);
  return fmax(sqrt(filter->variance), fmax(doubt * USUAL_JITTER, MIN_JITTER));
}

// A second difference of the times is blind to the tempo, and has six times the jitter's variance.
static void measure_jitter(PulseFilter *filter) {
  if (filter->count < 3 || recent(filter, 0).number - recent(filter, 2).number != 2)
    return;
  double bend =
      recent(filter, 0).seconds - 2 * recent(filter, 1).seconds + recent(filter, 2).seconds;
  filter->variance_count += filter->variance_count < JITTER_MEMORY;
  filter->variance += (bend * bend / 6 - filter->variance) / (double)filter->variance_count;
}

// ---- Fitting ----

// Of numbers (x) and times (y), both counted from the latest pulse.
typedef struct Sums {
  double count, x, y, xx, xy;
} Sums;

// The line's time at the latest pulse, and its slope; and their variances for a jitter of 1.
typedef struct Fit {
  double offset, period, offset_variance, period_variance;
} Fit;

static Fit fit_of(Sums s) {
  double spread = s.xx - s.x * s.x / s.count, period = (s.xy - s.x * s.y / s.count) / spread;
  return (Fit){(s.y - period * s.x) / s.count, period, s.xx / s.count / spread, 1 / spread};
}

static bool agrees(Fit longer, const Fit *shorter, size_t count, double limit) {
  for (size_t i = 0; i < count; i++)
    if (fabs(longer.offset - shorter[i].offset) > limit * sqrt(shorter[i].offset_variance) ||
        fabs(longer.period - shorter[i].period) > limit * sqrt(shorter[i].period_variance))
      return false;
  return true;
}

// The windows double, and the last has all the pulses.
static Fit best_fit(const PulseFilter *filter) {
  enum { MAX_FITS = 16 };
  Fit fits[MAX_FITS] = {{0}};
  size_t count = 0, window = MIN_WINDOW;
  Pulse last = recent(filter, 0);
  Sums sums = {0};
  for (size_t age = 0; age < filter->count; age++) {
    Pulse pulse = recent(filter, age);
    double x = (double)(pulse.number - last.number), y = pulse.seconds - last.seconds;
    sums = (Sums){sums.count + 1, sums.x + x, sums.y + y, sums.xx + x * x, sums.xy + x * y};
    if (age + 1 < window && age + 1 < filter->count)
      continue;
    if (!agrees(fit_of(sums), fits, count, AGREEMENT * jitter(filter)))
      break;
    fits[count++] = fit_of(sums);
    window *= 2;
  }
  return fits[count - 1];
}

static void accept(PulseFilter *filter, Pulse pulse) {
  filter->history[filter->total++ % MAX_PULSES] = pulse;
  filter->count += filter->count < MAX_PULSES;
  measure_jitter(filter);
  if (filter->count < MIN_PULSES)
    return;
  Fit fit = best_fit(filter);
  if (fit.period >= MIN_PERIOD)
    filter->line = (PulseLine){{pulse.number, pulse.seconds + fit.offset},
                               fit.period,
                               jitter(filter) * sqrt(fit.period_variance)};
}

// ---- Strays ----

static double lateness(const PulseFilter *filter, Pulse pulse) {
  return pulse.seconds - pulse_line_seconds(&filter->line, (double)pulse.number);
}

// A line from few pulses is itself unsure, as is the jitter that they have shown.
static double tolerance(const PulseFilter *filter) {
  double doubt = 1 + (double)MIN_PULSES / (double)filter->count;
  return fmin(MAX_DEVIATION * jitter(filter) * doubt, filter->line.period / 2);
}

// Whether the line stays well within a period of the truth for as long as strays are kept.
static bool can_judge(const PulseFilter *filter) {
  const PulseLine *line = &filter->line;
  return filter->count >= MIN_PULSES &&
         2 * MAX_DEVIATION * MAX_STRAY_PULSES * line->period_error < line->period;
}

// How many periods late a pulse is, if that is close to a whole number; or else -1.
static int64_t lost_before(const PulseFilter *filter, Pulse pulse) {
  double late = lateness(filter, pulse), periods = round(late / filter->line.period);
  return fabs(late - periods * filter->line.period) <= tolerance(filter) ? (int64_t)periods : -1;
}

// Pulses were lost if every stray is whole periods late, and the last few equally so.
static bool is_loss(const PulseFilter *filter) {
  int64_t lost = 1;
  size_t run = 0;
  for (size_t i = 0; i < filter->stray_count; i++) {
    int64_t own = lost_before(filter, filter->strays[i]);
    if (own < lost)
      return false;
    run = own == lost ? run + 1 : 1;
    lost = own;
  }
  return run >= LOSS_PROOF;
}

static void accept_strays(PulseFilter *filter, bool counts_losses) {
  for (size_t i = 0; i < filter->stray_count && counts_losses; i++)
    filter->strays[i].number += lost_before(filter, filter->strays[i]);
  for (size_t i = 0; i < filter->stray_count; i++)
    accept(filter, filter->strays[i]);
  filter->last = filter->strays[filter->stray_count - 1];
  filter->stray_count = 0;
}

// If the last strays are equally late, the tempo is as it was and the whole line has moved.
static bool follow_delay(PulseFilter *filter) {
  if (filter->stray_count < LOSS_PROOF)
    return false;
  const Pulse *last = &filter->strays[filter->stray_count - LOSS_PROOF];
  double delay = 0;
  for (size_t i = 0; i < LOSS_PROOF; i++)
    delay += lateness(filter, last[i]) / LOSS_PROOF;
  for (size_t i = 0; i < LOSS_PROOF; i++)
    if (fabs(lateness(filter, last[i]) - delay) > tolerance(filter))
      return false;
  // The delay is known only as well as a few pulses tell it, so older ones must not outweigh them.
  filter->count = filter->count < MIN_WINDOW ? filter->count : MIN_WINDOW;
  for (size_t i = 0; i < MAX_PULSES; i++)
    filter->history[i].seconds += delay;
  memmove(filter->strays, last, LOSS_PROOF * sizeof *last);
  filter->stray_count = LOSS_PROOF;
  return true;
}

static void add_stray(PulseFilter *filter, Pulse pulse) {
  size_t count = filter->stray_count;
  // Pulses that were held up come together, and only the last of them can be on time.
  if (count > 0 && pulse.seconds - filter->strays[count - 1].seconds < MIN_PERIOD)
    filter->stray_count = 0;
  filter->strays[filter->stray_count++] = pulse;
  bool has_stalled = pulse.seconds < filter->stalled_until;
  if (has_stalled ? follow_delay(filter) : is_loss(filter)) {
    accept_strays(filter, !has_stalled);
  } else if (filter->stray_count == MAX_STRAY_PULSES) {
    filter->count = 0;
    accept_strays(filter, false);
  }
}

void pulse_filter_note_stall(PulseFilter *filter, double seconds) {
  filter->stalled_until = seconds + MAX_PULSE_GAP + MAX_STRAY_PULSES * filter->line.period;
}

bool pulse_filter_has_line(const PulseFilter *filter) {
  return filter->count >= MIN_PULSES && filter->line.period > 0;
}

void pulse_filter_add(PulseFilter *filter, double seconds, bool may_jump) {
  Pulse pulse = {filter->last.number + 1, seconds};
  if (filter->total > 0 && seconds - filter->last.seconds > MAX_PULSE_GAP) {
    // It may be at any tempo now. The count goes on as if it had kept the old one.
    if (filter->line.period > 0 && seconds >= filter->stalled_until)
      pulse.number += llround(fmax(lateness(filter, pulse) / filter->line.period, 0));
    filter->count = filter->stray_count = 0;
  }
  filter->last = pulse;
  bool is_on_line = can_judge(filter) && fabs(lateness(filter, pulse)) <= tolerance(filter);
  if (may_jump && !is_on_line)
    filter->count = 0;
  if (can_judge(filter) && !is_on_line) {
    add_stray(filter, pulse);
  } else {
    filter->stray_count = 0;
    accept(filter, pulse);
  }
}
