#include "audio/known_packs.h"

#include "pattern/function.h"
#include "platform/browser.h"

static const struct {
  const char *advice, *banks;
} PACKS[] = {
    {BROWSER_OR("it is in Dirt-Samples, whose folders you can drop on the page",
                "it is in Dirt-Samples, which `neap samples add dirt` installs"),
     "808 808bd 808cy 808hc 808ht 808lc 808lt 808mc 808mt 808oh 808sd 909 ab ade ades2 ades3 "
     "ades4 alex alphabet amencutup armora arp arpy auto baa baa2 bass bass0 bass1 bass2 bass3 "
     "bassdm bassfoo battles bd bend bev bin birds birds3 bleep blip blue bottle breaks125 "
     "breaks152 breaks157 breaks165 breath bubble can casio cb cc chin circus clak click "
     "clubkick co coins control cosmicg cp cr crow d db diphone diphone2 dist dork2 dorkbot dr "
     "dr2 dr55 dr_few drum drumtraks e east electro1 em2 erk f feel feelfx fest fire flick fm "
     "foo future gab gabba gabbaloud gabbalouder glasstap glitch glitch2 gretsch gtr h hand "
     "hardcore hardkick haw hc hh hh27 hit hmm ho hoover house ht if ifdrums incoming industrial "
     "insect invaders jazz jungbass jungle juno jvbass kicklinn koy kurt latibro led less "
     "lighter linnhats lt made made2 mash mash2 metal miniyeah monsterb moog mouth mp3 msg mt "
     "mute newnotes noise noise2 notes num numbers oc odx off outdoor pad padlong pebbles perc "
     "peri pluck popkick print proc procshort psr rave rave2 ravemono realclaps reverbkick rm rs "
     "sax sd seawolf sequential sf sheffield short sid simplesine sitar sn space speakspell "
     "speech speechless speedupdown stab stomp subroc3d sugar sundance tabla tabla2 tablex "
     "tacscan tech techno tink tok toys trump ul ulgab uxay v voodoo wind wobble world xmas yeah"},
    {BROWSER_OR("it is one of Sonic Pi's, whose files you can drop on the page",
                "it is one of Sonic Pi's, which `sudo apt install sonic-pi-samples` installs"),
     "ambi_choir ambi_dark_woosh ambi_drone ambi_glass_hum ambi_glass_rub ambi_haunted_hum "
     "ambi_lunar_land ambi_piano ambi_sauna ambi_soft_buzz ambi_swoosh bass_dnb_f bass_drop_c "
     "bass_hard_c bass_hit_c bass_thick_c bass_trance_c bass_voxy_c bass_voxy_hit_c "
     "bass_woodsy_c bd_808 bd_ada bd_boom bd_fat bd_gas bd_haus bd_klub bd_mehackit bd_pure "
     "bd_sone bd_tek bd_zome bd_zum drum_bass_hard drum_bass_soft drum_cowbell "
     "drum_cymbal_closed drum_cymbal_hard drum_cymbal_open drum_cymbal_pedal drum_cymbal_soft "
     "drum_heavy_kick drum_roll drum_snare_hard drum_snare_soft drum_splash_hard "
     "drum_splash_soft drum_tom_hi_hard drum_tom_hi_soft drum_tom_lo_hard drum_tom_lo_soft "
     "drum_tom_mid_hard drum_tom_mid_soft elec_beep elec_bell elec_blip elec_blip2 elec_blup "
     "elec_bong elec_chime elec_cymbal elec_filt_snare elec_flip elec_fuzz_tom elec_hi_snare "
     "elec_hollow_kick elec_lo_snare elec_mid_snare elec_ping elec_plip elec_pop elec_snare "
     "elec_soft_kick elec_tick elec_triangle elec_twang elec_twip elec_wood glitch_bass_g "
     "glitch_perc1 glitch_perc2 glitch_perc3 glitch_perc4 glitch_perc5 glitch_robot1 "
     "glitch_robot2 guit_e_fifths guit_e_slide guit_em9 guit_harmonics loop_3d_printer loop_amen "
     "loop_amen_full loop_breakbeat loop_compus loop_drone_g_97 loop_electric loop_garzul "
     "loop_industrial loop_mehackit1 loop_mehackit2 loop_mika loop_perc1 loop_perc2 loop_safari "
     "loop_tabla loop_weirdo mehackit_phone1 mehackit_phone2 mehackit_phone3 mehackit_phone4 "
     "mehackit_robot1 mehackit_robot2 mehackit_robot3 mehackit_robot4 mehackit_robot5 "
     "mehackit_robot6 mehackit_robot7 misc_burp misc_cineboom misc_crow perc_bell perc_bell2 "
     "perc_door perc_impact1 perc_impact2 perc_snap perc_snap2 perc_swash perc_swoosh perc_till "
     "sn_dolf sn_dub sn_generic sn_zome tabla_dhec tabla_ghe1 tabla_ghe2 tabla_ghe3 tabla_ghe4 "
     "tabla_ghe5 tabla_ghe6 tabla_ghe7 tabla_ghe8 tabla_ke1 tabla_ke2 tabla_ke3 tabla_na "
     "tabla_na_o tabla_na_s tabla_re tabla_tas1 tabla_tas2 tabla_tas3 tabla_te1 tabla_te2 "
     "tabla_te_m tabla_te_ne tabla_tun1 tabla_tun2 tabla_tun3 vinyl_backspin vinyl_hiss "
     "vinyl_rewind vinyl_scratch"},
};

const char *known_pack_advice(const char *name) {
  for (size_t i = 0; i < COUNT_OF(PACKS); i++)
    if (aliases_hold(PACKS[i].banks, name))
      return PACKS[i].advice;
  return NULL;
}
