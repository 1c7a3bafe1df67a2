#include "audio/usual_names.h"

#include "pattern/function.h"

static const struct {
  const char *name, *words;
} USUAL[] = {
    {"piano", "grandpiano"},
    {"keys", "epiano rhodes organ keyboard"},
    {"saw", "synth lead"},
    {"square", "pulse sqr"},
    {"sine", "sin beep"},
    {"triangle", "tri"},
    {"synthpluck", "guitar harp"},
    {"mandolin", "banjo ukulele"},
    {"synthbass", "sub subbass tb303"},
    {"bd", "bassdrum kickdrum drum drums bd_haus"},
    {"sn", "snaredrum"},
    {"hh", "hihat hihats hi-hat closedhat ch"},
    {"ho", "openhat openhihat"},
    {"cp", "handclap"},
    {"cr", "cymbal"},
    {"mt", "tom toms midtom"},
    {"lt", "lowtom"},
    {"ht", "hightom hitom"},
    {"rs", "rimshot sidestick"},
    {"sh", "shaker maracas"},
    {"tb", "tambourine"},
};

const char *usual_sound_name(const char *name) {
  for (size_t i = 0; i < COUNT_OF(USUAL); i++)
    if (aliases_hold(USUAL[i].words, name))
      return USUAL[i].name;
  return NULL;
}
