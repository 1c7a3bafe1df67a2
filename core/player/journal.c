#include "player/journal.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>

#include "base/text.h"
#include "player/frontier.h"
#include "player/journal_file.h"
#include "player/player_internal.h"

// A line of the host's has only a row's name and two cycles.
enum { CYCLE_SIZE = 72, LINE_SIZE = 256, EXACT_DIGITS = 17, MAX_ESCAPE = 4 };

typedef struct Turn {
  struct Turn *outer; // a transform may give a command while its own is being built
  Frac at;
  bool is_applied; // at once, and not through the queue
  Frac sent;       // the frontier then
} Turn;

struct Journal {
  JournalFile *file;
  Monitor *turns; // it is taken before the player's lock
  int host_depth; // only the host's thread uses this
  Turn *turn;     // under both locks
};

// ---- Text ----

typedef struct CycleText {
  char text[CYCLE_SIZE];
} CycleText;

// As "12+3/8", with the quotes.
static CycleText show_cycle(Frac cycle) {
  CycleText shown;
  cycle = clock_position(cycle);
  int64_t whole = cycle.num / cycle.den, rest = cycle.num % cycle.den;
  if (rest == 0)
    snprintf(shown.text, CYCLE_SIZE, "\"%" PRId64 "\"", whole);
  else
    snprintf(shown.text, CYCLE_SIZE, "\"%" PRId64 "+%" PRId64 "/%" PRId64 "\"", whole, rest,
             cycle.den);
  return shown;
}

static CycleText show_sent(const Turn *turn) {
  return turn->is_applied ? show_cycle(turn->sent) : (CycleText){"false"};
}

// Only plain ASCII is left as it is, so no text from a port can end its string or its line.
static char *put_word(char *end, const Word *word) {
  *end++ = '"';
  for (size_t i = 0; i < word->length; i++) {
    unsigned char byte = (unsigned char)word->text[i];
    if (byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\')
      *end++ = (char)byte;
    else
      end += snprintf(end, MAX_ESCAPE + 1, "\\%03d", byte);
  }
  *end++ = '"';
  return end;
}

static char *put_value(char *end, Value value) {
  *end++ = ',';
  *end++ = ' ';
  if (value.type == VALUE_WORD)
    return put_word(end, value.word);
  text_of_number(end, value.number, EXACT_DIGITS);
  return end + strlen(end);
}

static size_t room_for(JournalCommand command) {
  size_t room = LINE_SIZE;
  for (const Value *value = command.values; value < command.values + command.count; value++)
    room += 2 * (size_t)NUMBER_TEXT_SIZE +
            (value->type == VALUE_WORD ? MAX_ESCAPE * value->word->length : 0);
  return room;
}

static void end_line(Journal *journal, const char *line, char *end) {
  *end++ = ')';
  *end++ = '\n';
  journal_file_add(journal->file, line, (size_t)(end - line));
}

// `line` has the room_for it.
static void add_input_line(Journal *journal, char *line, JournalCommand command, const Turn *turn) {
  char *end = line + snprintf(line, LINE_SIZE, "%s(\"%s\", %s, %s", command.input, command.name,
                              show_cycle(turn->at).text, show_sent(turn).text);
  for (size_t i = 0; i < command.count; i++)
    end = put_value(end, command.values[i]);
  end_line(journal, line, end);
}

static void add_line(Journal *journal, const char *kind, Frac cycle, const char *rest) {
  char line[LINE_SIZE];
  int size = snprintf(line, sizeof line, "%s(%s%s)\n", kind, show_cycle(cycle).text, rest);
  journal_file_add(journal->file, line, (size_t)size);
}

void journal_add(Player *player, const char *text, size_t size) {
  if (player->journal)
    journal_file_add(player->journal->file, text, size);
}

// Where a pattern fails depends on how the queries were cut, and on the time that they took.
static void note_fallback(void *data, const Stream *stream, Frac cycle) {
  Journal *journal = data;
  Word name = {stream->name, strlen(stream->name)};
  char *line = stream->is_once ? NULL : malloc(LINE_SIZE + MAX_ESCAPE * name.length);
  if (!line)
    return;
  char *end = line + snprintf(line, LINE_SIZE, "fallback(%s", show_cycle(cycle).text);
  end_line(journal, line, put_value(end, value_word(&name)));
  free(line);
}

// ---- Opening and closing ----

static void report_failure(void *data, int error) {
  Player *player = data;
  player_enter(player);
  messages_post(&player->scheduler.messages, TOPIC_NOTICE,
                "cannot write the journal, which ends here: %s", strerror(error));
  player_leave(player);
}

static void journal_free(Journal *journal) {
  if (journal && journal->turns)
    monitor_free(journal->turns);
  free(journal);
}

bool journal_open(Player *player, const char *path, const char *header) {
  Journal *journal = calloc(1, sizeof *journal);
  if (journal)
    journal->turns = monitor_new();
  errno = ENOMEM;
  if (journal && journal->turns)
    journal->file = journal_file_open(path, header, report_failure, player);
  if (!journal || !journal->file) {
    int error = errno;
    journal_free(journal);
    errno = error;
    return false;
  }
  player_enter(player);
  player->journal = journal;
  player->scheduler.on_fallback = note_fallback;
  player->scheduler.fallback_data = journal;
  player_leave(player);
  return true;
}

void journal_close(Player *player) {
  if (!player->journal)
    return;
  add_line(player->journal, "finish", frac_min(player_frontier(player), player->scheduler.end), "");
  journal_file_close(player->journal->file);
  journal_free(player->journal);
  player->journal = NULL;
}

// ---- Turns ----

void journal_begin_turn(Player *player) {
  if (player->journal && player->journal->host_depth++ == 0)
    monitor_lock(player->journal->turns);
}

void journal_end_turn(Player *player) {
  if (player->journal && --player->journal->host_depth == 0)
    monitor_unlock(player->journal->turns);
}

bool journal_has_fixed_cycle(const Player *player) {
  return player->journal && player->journal->turn;
}

// With the turn taken. Returns as work_try does.
static bool play_turn(Work *w, ChangeSet *set, Turn *turn, Task task, void *data) {
  Player *player = set->player;
  player_enter(player);
  set->at = frac_max(set->at, player_frontier(player));
  *turn = (Turn){player->journal->turn, set->at};
  player->journal->turn = turn;
  player_leave(player);
  bool is_done = work_try(w, task, data);
  player_enter(player);
  player->journal->turn = turn->outer;
  player_leave(player);
  return is_done;
}

// Its line comes before those of whatever its transforms do, as a replay needs it first.
static bool run_for_host(Work *w, ChangeSet *set, const char *name, Task task, void *data) {
  Journal *journal = set->player->journal;
  journal_begin_turn(set->player);
  size_t place = journal_file_reserve(journal->file);
  Turn turn;
  bool is_done = play_turn(w, set, &turn, task, data);
  char line[LINE_SIZE];
  int size =
      snprintf(line, sizeof line, "  %s(\"%s\", %s%s%s)\n",
               is_done || turn.is_applied ? "command" : "refused", name, show_cycle(turn.at).text,
               turn.is_applied ? ", " : "", turn.is_applied ? show_sent(&turn).text : "");
  journal_file_fill(journal->file, place, line, (size_t)size);
  journal_end_turn(set->player);
  return is_done;
}

static bool run_for_input(Work *w, ChangeSet *set, JournalCommand command, Task task, void *data) {
  Journal *journal = set->player->journal;
  char *line = work_alloc(w, room_for(command));
  monitor_lock(journal->turns);
  Turn turn;
  bool is_done = play_turn(w, set, &turn, task, data);
  if (is_done || turn.is_applied)
    add_input_line(journal, line, command, &turn);
  monitor_unlock(journal->turns);
  return is_done;
}

void journal_run(Work *w, ChangeSet *set, JournalCommand command, Task task, void *data) {
  if (!set->player->journal)
    task(w, data);
  else if (!(command.input ? run_for_input(w, set, command, task, data)
                           : run_for_host(w, set, command.name, task, data)))
    work_rethrow(w);
}

// ---- What is applied ----

void journal_note_changes(Player *player, bool is_queue) {
  Journal *journal = player->journal;
  if (!journal)
    return;
  Frac sent = player_frontier(player);
  if (is_queue) {
    add_line(journal, "  release", sent, "");
  } else if (journal->turn) {
    journal->turn->is_applied = true;
    journal->turn->sent = sent;
  }
}

void journal_note_tempo(Player *player, Frac from, double cps) {
  if (!player->journal)
    return;
  char rest[NUMBER_TEXT_SIZE + 2] = ", ";
  text_of_number(rest + 2, cps, EXACT_DIGITS);
  add_line(player->journal, "tempo", from, rest);
}

static void add_cycles_line(Journal *journal, const char *kind, Frac first, Frac second) {
  char rest[CYCLE_SIZE + 2];
  snprintf(rest, sizeof rest, ", %s", show_cycle(second).text);
  add_line(journal, kind, first, rest);
}

void journal_note_skip(Player *player, Frac cycle) {
  Frac sent = scheduler_frontier(&player->scheduler);
  if (player->journal && frac_lt(sent, cycle))
    add_cycles_line(player->journal, "skip", sent, cycle);
}

void journal_note_jump(Player *player, Frac cycle, Frac position) {
  if (player->journal)
    add_cycles_line(player->journal, "jump", cycle, position);
}
