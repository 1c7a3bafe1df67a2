// What differs in WebAssembly, which has no threads, no libraries and none of the user's files.
#pragma once

#ifdef __EMSCRIPTEN__
// Chooses a value, such as the wording of a message: advice to install something is of no use
// there.
#define BROWSER_OR(in_browser, elsewhere) in_browser

// WebAssembly has two stacks. The one that C can measure holds only some variables. The browser's
// holds the calls, has about 500 KiB in a worker, and ends the program when it overflows. So each
// level of a recursion takes room on the first, which then runs out before the second. `weight`
// is 1 for a level of a few small functions.
#define RESERVE_STACK_FOR_LEVEL(weight)                                                            \
  char level_room[2048 * (weight)];                                                                \
  __asm__ volatile("" : : "r"(level_room))
#else
#define BROWSER_OR(in_browser, elsewhere) elsewhere
#define RESERVE_STACK_FOR_LEVEL(weight) (void)0
#endif

enum { IS_IN_BROWSER = BROWSER_OR(1, 0) };
