// Gives a stepped player commands through the C library, and prints its events and answers, for
// spec/live/command_table_spec.lua. Each argument is "NAME GRID ARGUMENT..." or "advance SECONDS",
// and an argument of a command is a number, a word, or a call such as s:bd*2 or fast:2.
#include <neap/neap.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_ARGS = 8, SHOWN_SIZE = 512 };

static neap_arg plain(const char *word) {
  char *end;
  double number = strtod(word, &end);
  return *end ? neap_text(word) : neap_number(number);
}

static neap_arg argument(char *word, neap_arg *inner) {
  char *colon = strchr(word, ':');
  if (!colon)
    return plain(word);
  *colon = '\0';
  *inner = plain(colon + 1);
  return neap_call(word, inner, 1);
}

static void run(neap_player *player, char *line, neap_error *error) {
  const char *name = strtok(line, " ");
  double number = strtod(strtok(NULL, " "), NULL);
  neap_arg args[MAX_ARGS], inner[MAX_ARGS];
  size_t count = 0;
  for (char *word; count < MAX_ARGS && (word = strtok(NULL, " ")); count++)
    args[count] = argument(word, &inner[count]);
  const neap_value *answer = NULL;
  if (strcmp(name, "advance") == 0)
    neap_player_advance(player, number, error);
  else if (name[0] == '?')
    answer = neap_player_ask(player, neap_call(name + 1, args, count), number, error);
  else
    neap_player_command(player, neap_call(name, args, count), number, error);
  char shown[SHOWN_SIZE];
  if (answer)
    puts(neap_value_show(answer, shown, sizeof shown));
}

int main(int count, char **lines) {
  neap_error error = {0};
  neap_player_options options = neap_player_defaults();
  options.clock = NEAP_CLOCK_STEPPED;
  options.outputs = NEAP_OUT_PRINT;
  options.keeps_messages = true;
  neap_player *player = neap_player_open(&options, &error);
  for (int i = 1; i < count; i++) {
    run(player, lines[i], &error);
    for (const char *message; (message = neap_player_message(player));)
      puts(message);
  }
  neap_player_close(player);
  if (error.failed)
    puts(error.message);
  return error.failed;
}
