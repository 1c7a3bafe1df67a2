# Completes neap's command line in fish. Written by scripts/generate.

# Whether these are all the words between "neap" and the one being typed.
function __neap_follows
    set -l words (commandline -opc)
    test "$words[2..]" = "$argv"
end

# Whether the subcommand is one of these.
function __neap_runs
    set -l words (commandline -opc)
    contains -- "$words[2]" $argv
end

# Options end at the script's name, except after render.
function __neap_takes_options
    __neap_runs render; and return
    set -l words (commandline -opc)
    set -e words[1]
    while set -q words[1]
        if contains -- $words[1] -e --watch -ghci-script --cycles --beats --seed --out --dirt --device --audio-latency --midi --midi-latency --samples --soundfont --midi-in --midi-sync --listen --record --journal -o --from --rate
            set -e words[1]
        else if test $words[1] = --; or not string match -qr -- '^-.' $words[1]
            return 1
        end
        set -e words[1]
    end
    return 0
end

function __neap_outputs
    printf '%s\n' dirt audio midi print none
end

complete -c neap -n __neap_follows -a render -d 'write .wav, .flac, .ogg, .opus, .mp3, .mid, .svg, .jsonl'
complete -c neap -n __neap_follows -a translate -d 'print Tidal code as Lua'
complete -c neap -n __neap_follows -a samples -d 'list the sounds, and where each comes from'
complete -c neap -n '__neap_follows samples' -a add -d 'install a folder, a git URL, or dirt for Dirt-Samples'
complete -c neap -n '__neap_runs samples' -f
complete -c neap -n '__neap_follows samples add' -a 'dirt (__fish_complete_directories)'

complete -c neap -n __neap_takes_options -o e -x -d 'run CODE, before FILE if there is one'
complete -c neap -n __neap_takes_options -l watch -r -F -d 'play FILE, and load it again whenever it is saved'
complete -c neap -n __neap_takes_options -l editor -d 'serve an editor\'s plugin, in lines of JSON'
complete -c neap -n __neap_takes_options -l tidal -d 'read Tidal code; the REPL stands in for GHCi'
complete -c neap -n __neap_takes_options -o ghci-script -r -F -d 'run a boot file as the --tidal REPL starts'
complete -c neap -n __neap_takes_options -l cycles -x -d 'stop after N cycles'
complete -c neap -n __neap_takes_options -l beats -x -d 'the beats in a cycle, for setbpm, grids and MIDI (4)'
complete -c neap -n __neap_takes_options -l seed -x -d 'make the same random choices on every run'
complete -c neap -n __neap_takes_options -l out -x -a '(__fish_complete_list , __neap_outputs)' -d 'where events go: any of dirt,audio,midi,print,none'
complete -c neap -n __neap_takes_options -l dirt -x -d 'where SuperDirt listens (127.0.0.1:57120)'
complete -c neap -n __neap_takes_options -l device -x -d 'the sound device, by part of its name, or none'
complete -c neap -n __neap_takes_options -l audio-latency -x -d 'the sound device\'s buffer; raise it if the sound drops out'
complete -c neap -n __neap_takes_options -l midi -x -d 'play on a MIDI port, by part of its name, or virtual'
complete -c neap -n __neap_takes_options -l midi-clock -d 'send MIDI clock, with start and stop'
complete -c neap -n __neap_takes_options -l midi-latency -x -d 'send MIDI S seconds later'
complete -c neap -n __neap_takes_options -l samples -x -a '(__fish_complete_directories)' -d 'add a folder of sample banks; can be given several times'
complete -c neap -n __neap_takes_options -l soundfont -r -F -d 'play the gm_ sounds from this SoundFont'
complete -c neap -n __neap_takes_options -l midi-in -x -d 'set control values from a MIDI port\'s controllers'
complete -c neap -n __neap_takes_options -l midi-sync -x -d 'follow a MIDI port\'s clock, with start and stop'
complete -c neap -n __neap_takes_options -l midi-ports -d 'list the MIDI ports'
complete -c neap -n __neap_takes_options -l listen -x -d 'take OSC, such as /ctrl and /mute, on 127.0.0.1:PORT'
complete -c neap -n __neap_takes_options -l view -d 'show the streams live, above the prompt'
complete -c neap -n __neap_takes_options -l link -d 'share tempo and phase by Ableton Link'
complete -c neap -n __neap_takes_options -l link-start-stop -d 'share start and stop by Link, as well as tempo and phase'
complete -c neap -n __neap_takes_options -l record -r -F -d 'write the built-in sound to a new .wav file as it is played'
complete -c neap -n __neap_takes_options -l journal -r -F -d 'write what is played as a script that plays it again'
complete -c neap -n '__neap_runs render' -o o -r -F -d 'the file that render writes'
complete -c neap -n '__neap_runs render' -l from -x -d 'render from CYCLE on; --cycles then counts from there'
complete -c neap -n '__neap_runs render' -l loop -d 'render a file that repeats without a seam'
complete -c neap -n '__neap_runs render' -l stems -d 'render a sound file for each stream'
complete -c neap -n '__neap_runs render' -l rate -x -d 'the sample rate of a rendered sound file (48000)'
complete -c neap -n __neap_takes_options -l help -d 'show this help'
complete -c neap -n __neap_takes_options -o h -d 'show this help'
complete -c neap -n __neap_takes_options -l version -d 'show the version'
complete -c neap -n __neap_takes_options -o v -d 'show the version'
