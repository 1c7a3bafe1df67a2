// Which banks a folder of samples makes: their names, and the order of their files.
// docs/samples.md states the rules. Every loader goes through this, so all number a folder alike.
#pragma once

#include "audio/sample_folder.h"

// Where a bank's name comes from. Within a folder, the first of these keeps a name that is shared.
typedef enum NameSource {
  NAME_OF_FOLDER,           // the top folder or one just inside, with a file of a primary format
  NAME_OF_SECONDARY_FOLDER, // likewise, with only secondary formats
  NAME_OF_PARENT,           // a folder just inside whose files are all further down
  NAME_OF_FILE,             // a file in the top folder
  NAME_RESPELT,             // one of those, as notation can write it
  NAME_OF_NESTED,           // a folder further down
} NameSource;

typedef struct BankPlan {
  const char *name;
  const char *path; // of the folder or file that it is named after
  NameSource source;
  size_t *files, count; // indices among the SampleFolder's files, in the order of `n`
  struct BankPlan *next;
} BankPlan;

// No two have the same name.
const BankPlan *bank_layout(Work *w, const SampleFolder *folder);
