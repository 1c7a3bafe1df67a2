// The player's half of a journal: the cycle at which each command took effect, in the order in
// which they did. The host adds the code that gave them. docs/journal.md has the format.
//
// A player with a journal keeps to three rules, so that what it plays follows from those lines:
//
// 1. Commands take turns. None is built or applied while another thread's is.
// 2. A command gets one cycle when its turn starts, and does not look at the clock again.
// 3. No change takes effect before the frontier, so every output gets the same onsets. One that
//    the frontier has overtaken is moved up to it, and the frontier is written down.
#pragma once

#include "player/change_set.h"

// Before the player has inputs or has played. Returns false, and sets errno, if it cannot make a
// new file at `path`.
bool journal_open(Player *player, const char *path, const char *header);

// This and the next are for any thread, and do nothing for a player without a journal.
void journal_add(Player *player, const char *text, size_t size);

typedef struct JournalCommand {
  const char *name;
  const char *input;   // the kind of line for an input's command; NULL for the host's
  const Value *values; // an input's numbers and words
  size_t count;
} JournalCommand;

// Runs `task`, which gives that command through `set`, and writes its line.
void journal_run(Work *w, ChangeSet *set, JournalCommand command, Task task, void *data);

// ---- For the player's own files ----

typedef struct Journal Journal;

// The host's turn, around whatever may apply the queue. Without the lock.
void journal_begin_turn(Player *player);
void journal_end_turn(Player *player);

// With the lock held: whether rule 2 holds just now.
bool journal_has_fixed_cycle(const Player *player);

// With the lock held, just before the changes of a command, or else the queue's, are applied.
void journal_note_changes(Player *player, bool is_queue);

// With the lock held, for each piece of the tempo map but those that patterns set.
void journal_note_tempo(Player *player, Frac from, double cps);

// With the lock held, before an outside timeline has the outputs pass over the cycles up to
// `cycle`, and before it has the patterns count that cycle as `position`.
void journal_note_skip(Player *player, Frac cycle);
void journal_note_jump(Player *player, Frac cycle, Frac position);

// Once the player's threads have stopped.
void journal_close(Player *player);
