---@meta neap
-- Written by scripts/generate. Edit the function's row instead.

---A pattern, a string of mini-notation, or a constant.
---@alias neap.Patternable neap.Pattern|string|number|boolean|neap.Frac|table<string, any>|any[]

---An immutable pattern.
---@class neap.Pattern
---@operator add(neap.Patternable): neap.Pattern
---@operator sub(neap.Patternable): neap.Pattern
---@operator mul(neap.Patternable): neap.Pattern
---@operator div(neap.Patternable): neap.Pattern
---@operator mod(neap.Patternable): neap.Pattern
---@operator pow(neap.Patternable): neap.Pattern
---@operator concat(neap.Patternable): neap.Pattern
---@operator bor(neap.Patternable): neap.Pattern
---@operator band(neap.Patternable): neap.Pattern
---@operator shl(neap.Numbers): neap.Pattern
---@operator shr(neap.Numbers): neap.Pattern
---@operator unm: neap.Pattern
---@operator bnot: neap.Pattern
---@overload fun(p: neap.Patternable): neap.Pattern
local Pattern = {}

---A number, a string of mini-notation or a pattern.
---@alias neap.Numbers number|neap.Frac|string|neap.Pattern|any[]

---An exact fraction.
---@class neap.Frac
---@operator add(neap.Time): neap.Frac
---@operator sub(neap.Time): neap.Frac
---@operator mul(neap.Time): neap.Frac
---@operator div(neap.Time): neap.Frac
---@operator idiv(neap.Time): neap.Frac
---@operator mod(neap.Time): neap.Frac
---@operator pow(integer): neap.Frac
---@operator unm: neap.Frac
local Frac = {}

---@alias neap.Time number|neap.Frac

---@alias neap.Transform fun(p: neap.Pattern): neap.Pattern

---When a command takes effect: at the next "beat", "cycle" or multiple of so many cycles.
---@alias neap.Grid "beat"|"cycle"|neap.Time|{ grid: "beat"|"cycle"|neap.Time }

---How `go` gets from one section to another.
---@class neap.GoOptions
---@field grid? "beat"|"cycle"|neap.Time when the change begins; a cycle unless given
---@field fill? neap.Pattern|false played for a cycle before the section
---@field fade? neap.Time the cycles over which the section before fades out
---@field resume? boolean the section goes on from where it was left

---@class neap.Event
---@field value any a number, a string, a boolean, or a table of controls
---@field whole? neap.Span nil for a signal
---@field part neap.Span as much of the whole as this event covers
---@field start number
---@field stop number
---@field onset boolean whether the event starts in this part
---@field sources? { text: string, from: integer, to: integer }[] only from `trace`

---@class neap.Span
---@field start neap.Frac
---@field stop neap.Frac

---@alias neap.Kind
---| "time" # a frac
---| "number"
---| "note" # a number, which may be written as a note name
---| "integer"
---| "word" # a string
---| "boolean"
---| "pattern"
---| "transform" # something to call with a pattern
---| "function"
---| "value" # anything, as it came

---@class neap.RawSound
---@field data string interleaved frames
---@field rate number
---@field channels integer 1 or 2
---@field bits integer 8 for unsigned bytes, 16 for signed integers, 32 for floats

---@class neap.Handle
---@field owner? neap.Generation whose task added it

---@class neap.Generation
---@field number integer
---@field owns table<integer, boolean> the numbers of the streams that are now its own
---@field reached? userdata the latest cycle for which it has given commands
---@field player? neap.Player which stands in for the default one while its tasks run
---@field is_partial? boolean some of it failed, so it adopts the streams that it has not named

---@class neap.Player
local Player = {}

---@class neap.HeardEvent: neap.Event
---@field value table<string, any> its controls
---@field stream string
---@field cycle number of its onset
---@field seconds number likewise, since the player started, and without pauses
---@field duration number in seconds
---@field cps number

---@class neap.OscTarget
---@field to string|integer "HOST:PORT", or a port on this machine
---@field path? string "/neap/play", or "/neap/source" for the sources
---@field args? "named"|"sources"|(string|table)[] keys, or { key, default, type = "i" }
---@field bundle? boolean send ahead with a time tag, and not when due
---@field latency? number seconds later than the sound
---@field off? boolean remove the target

---@class neap.PlayerOptions
---@field out? string|string[] any of "dirt", "audio", "midi", "print" and "none"
---@field dirt? string where SuperDirt listens, as "HOST:PORT"
---@field device? string part of the sound device's name, or "none"
---@field audio_latency? number seconds of sound in the device's buffer
---@field samples? string|string[] folders of sample banks
---@field soundfont? string|string[] SoundFonts for the `gm_` sounds
---@field midi? string part of the name of the MIDI port to play on, or "virtual"
---@field midi_clock? boolean send MIDI clock, with start and stop
---@field midi_latency? number seconds by which MIDI is sent later
---@field midi_in? string the MIDI port whose controllers set control values
---@field midi_sync? string the MIDI port whose clock it follows
---@field record? string a new .wav file, for the built-in sound as it is played
---@field listen? integer the port of loopback on which to take OSC
---@field link? boolean share tempo and phase by Ableton Link
---@field link_start_stop? boolean likewise, with start and stop
---@field clock? "real"|"stepped"|"pulled"
---@field rate? number frames a second of a pulled player; 48000 unless given
---@field lookahead? number seconds by which a pulled player can nudge an event early
---@field beats? integer in a cycle, from 1 to 64; 4 unless given
---@field cycles? neap.Time nothing is played from this cycle on
---@field on_message? fun(text: string) takes the warnings and printed events, during `update`

---@class neap
---@field _VERSION string
local neap = {}

---The pattern that a string spells in mini-notation.
---```lua
---s(mini'bd [sn sn]':fast(2))
---```
---@param notation neap.Patternable
---@return neap.Pattern
function neap.mini(notation) end

---The pattern that a string spells in mini-notation.
---```lua
---s(mini'bd [sn sn]':fast(2))
---```
---@return neap.Pattern
function Pattern:mini() end

---One event a cycle. A string is taken as it is, not as notation.
---```lua
---s(pure'bd')
---```
---@param value any
---@return neap.Pattern
function neap.pure(value) end
neap.atom = neap.pure

---One event a cycle. A string is taken as it is, not as notation.
---```lua
---s(pure'bd')
---```
---@return neap.Pattern
function Pattern:pure() end
Pattern.atom = Pattern.pure

---The pattern without events.
---```lua
---cat(s'bd*4', silence)
---```
---@type neap.Pattern
neap.silence = nil

---Plays patterns at the same time.
---```lua
---stack(s'bd*2', s'~ sn', s'hh*8')
---```
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(...: neap.Patternable): neap.Pattern
function neap.stack(patterns) end

---Plays patterns at the same time.
---```lua
---stack(s'bd*2', s'~ sn', s'hh*8')
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Patternable): neap.Pattern
function Pattern:stack() end

---Plays a cycle of each pattern in turn. Each is paused while the others play.
---```lua
---cat(s'bd*2', s'sn hh cp')
---```
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(...: neap.Patternable): neap.Pattern
function neap.cat(patterns) end
neap.slowcat = neap.cat
neap.slowCat = neap.cat

---Plays a cycle of each pattern in turn. Each is paused while the others play.
---```lua
---cat(s'bd*2', s'sn hh cp')
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Patternable): neap.Pattern
function Pattern:cat() end
Pattern.slowcat = Pattern.cat
Pattern.slowCat = Pattern.cat

---Squeezes a cycle of each pattern into one cycle.
---```lua
---fastcat(s'bd*2', s'sn hh cp')
---```
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(...: neap.Patternable): neap.Pattern
function neap.fastcat(patterns) end
neap.fastCat = neap.fastcat

---Squeezes a cycle of each pattern into one cycle.
---```lua
---fastcat(s'bd*2', s'sn hh cp')
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Patternable): neap.Pattern
function Pattern:fastcat() end
Pattern.fastCat = Pattern.fastcat

---Plays the values in turn, one a cycle. Strings are taken as they are.
---```lua
---s(fromList{'bd', 'sn', 'hh'})
---```
---@param values (any)[]
---@return neap.Pattern
---@overload fun(...: any): neap.Pattern
function neap.fromList(values) end

---Plays the values in turn, one a cycle. Strings are taken as they are.
---```lua
---s(fromList{'bd', 'sn', 'hh'})
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any): neap.Pattern
function Pattern:fromList() end

---Plays the values in one cycle. Strings are taken as they are.
---```lua
---s(fastFromList{'bd', 'sn', 'hh'})
---```
---@param values (any)[]
---@return neap.Pattern
---@overload fun(...: any): neap.Pattern
function neap.fastFromList(values) end
neap.listToPat = neap.fastFromList

---Plays the values in one cycle. Strings are taken as they are.
---```lua
---s(fastFromList{'bd', 'sn', 'hh'})
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any): neap.Pattern
function Pattern:fastFromList() end
Pattern.listToPat = Pattern.fastFromList

---Plays the values in one cycle, with a rest for each `false`.
---```lua
---s(fromMaybes{'bd', false, 'sn', 'sn'})
---```
---@param values (any)[]
---@return neap.Pattern
---@overload fun(...: any): neap.Pattern
function neap.fromMaybes(values) end

---Plays the values in one cycle, with a rest for each `false`.
---```lua
---s(fromMaybes{'bd', false, 'sn', 'sn'})
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any): neap.Pattern
function Pattern:fromMaybes() end

---Alternates cycles of two patterns. `a:append(b)` plays `a` first.
---```lua
---append(s'bd*2', s'sn hh cp')
---```
---@param first neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(first: neap.Patternable): neap.Transform
function neap.append(first, p) end
neap.slowAppend = neap.append
neap.slowappend = neap.append

---Alternates cycles of two patterns. `a:append(b)` plays `a` first.
---```lua
---append(s'bd*2', s'sn hh cp')
---```
---@param p neap.Patternable
---@return neap.Pattern
function Pattern:append(p) end
Pattern.slowAppend = Pattern.append
Pattern.slowappend = Pattern.append

---Gives each of two patterns half of the cycle. `a:fastAppend(b)` plays `a` first.
---```lua
---fastAppend(s'bd*2', s'sn hh cp')
---```
---@param first neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(first: neap.Patternable): neap.Transform
function neap.fastAppend(first, p) end
neap.fastappend = neap.fastAppend

---Gives each of two patterns half of the cycle. `a:fastAppend(b)` plays `a` first.
---```lua
---fastAppend(s'bd*2', s'sn hh cp')
---```
---@param p neap.Patternable
---@return neap.Pattern
function Pattern:fastAppend(p) end
Pattern.fastappend = Pattern.fastAppend

---Counts from 0 to `count` - 1 in each cycle.
---```lua
---note(run(8)):s'arpy'
---```
---@param count neap.Numbers
---@return neap.Pattern
function neap.run(count) end

---Counts from 0 to `count` - 1 in each cycle.
---```lua
---note(run(8)):s'arpy'
---```
---@return neap.Pattern
function Pattern:run() end

---Plays `run(1)`, `run(2)` and so on up to `run(count)`, one a cycle.
---```lua
---note(scan(8)):s'arpy'
---```
---@param count neap.Numbers
---@return neap.Pattern
function neap.scan(count) end

---Plays `run(1)`, `run(2)` and so on up to `run(count)`, one a cycle.
---```lua
---note(scan(8)):s'arpy'
---```
---@return neap.Pattern
function Pattern:scan() end

---Picks values by the numbers in `p`, from 0, moving `step` places along the list each cycle.
---```lua
---s(fit(1, {'bd', 'sn', 'hh'}, '0 [1 2] 0 1'))
---```
---@param step neap.Numbers
---@param values (any)[]
---@param p neap.Numbers
---@return neap.Pattern
---@overload fun(step: neap.Numbers, values: (any)[]): neap.Transform
function neap.fit(step, values, p) end

---Picks values by the numbers in `p`, from 0, moving `step` places along the list each cycle.
---```lua
---s(fit(1, {'bd', 'sn', 'hh'}, '0 [1 2] 0 1'))
---```
---@param step neap.Numbers
---@param values (any)[]
---@return neap.Pattern
function Pattern:fit(step, values) end

---Replaces values by a table, or a list of `{old, new}` pairs, and drops the others.
---```lua
---s(swap({a = 'bd', b = 'sn'}, 'a b a c'))
---```
---@param replacements table<string, any>
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(replacements: table<string, any>): neap.Transform
function neap.swap(replacements, p) end

---Replaces values by a table, or a list of `{old, new}` pairs, and drops the others.
---```lua
---s(swap({a = 'bd', b = 'sn'}, 'a b a c'))
---```
---@param replacements table<string, any>
---@return neap.Pattern
function Pattern:swap(replacements) end

---Plays the items of each list in `p` together.
---```lua
---n(flatpat(fromList{{0, 4, 7}, {2, 5}})):s'superpiano'
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.flatpat(p) end
neap.uncollect = neap.flatpat

---Plays the items of each list in `p` together.
---```lua
---n(flatpat(fromList{{0, 4, 7}, {2, 5}})):s'superpiano'
---```
---@return neap.Pattern
function Pattern:flatpat() end
Pattern.uncollect = Pattern.flatpat

---The transform that changes nothing.
---```lua
---layer({id, fast(2)}, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.id(p) end

---The transform that changes nothing.
---```lua
---layer({id, fast(2)}, s'bd sn')
---```
---@return neap.Pattern
function Pattern:id() end

---Like `fastcat`, from `{weight, pattern}` pairs: each gets its share of the cycle.
---```lua
---timeCat{{3, s'bd*3'}, {1, s'sn*2'}}
---```
---@param sections (any[])[]
---@return neap.Pattern
---@overload fun(...: any[]): neap.Pattern
function neap.timeCat(sections) end
neap.timecat = neap.timeCat

---Like `fastcat`, from `{weight, pattern}` pairs: each gets its share of the cycle.
---```lua
---timeCat{{3, s'bd*3'}, {1, s'sn*2'}}
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any[]): neap.Pattern
function Pattern:timeCat() end
Pattern.timecat = Pattern.timeCat

---Plays each of the `{cycles, pattern}` pairs for that long, and then starts again. Each pattern is paused while the others play.
---```lua
---arrange{{3, s'bd sn'}, {1, s'cp*4'}}
---```
---@param sections (any[])[]
---@return neap.Pattern
---@overload fun(...: any[]): neap.Pattern
function neap.arrange(sections) end

---Plays each of the `{cycles, pattern}` pairs for that long, and then starts again. Each pattern is paused while the others play.
---```lua
---arrange{{3, s'bd sn'}, {1, s'cp*4'}}
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any[]): neap.Pattern
function Pattern:arrange() end

---Squeezes `first` into that share of each cycle, and `p` into the rest.
---```lua
---wedge(1/4, s'bd*2', s'hh*3')
---```
---@param share neap.Numbers
---@param first neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(share: neap.Numbers, first: neap.Patternable): neap.Transform
function neap.wedge(share, first, p) end

---Squeezes `first` into that share of each cycle, and `p` into the rest.
---```lua
---wedge(1/4, s'bd*2', s'hh*3')
---```
---@param share neap.Numbers
---@param first neap.Patternable
---@return neap.Pattern
function Pattern:wedge(share, first) end

---Repeats a cycle of `p`, stretched to each of the lengths in turn.
---```lua
---spaceOut({1, 0.5, 2}, s'bd sn')
---```
---@param lengths (neap.Numbers)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(lengths: (neap.Numbers)[]): neap.Transform
function neap.spaceOut(lengths, p) end

---Repeats a cycle of `p`, stretched to each of the lengths in turn.
---```lua
---spaceOut({1, 0.5, 2}, s'bd sn')
---```
---@param lengths (neap.Numbers)[]
---@return neap.Pattern
function Pattern:spaceOut(lengths) end

---Plays a pattern only between two times.
---```lua
---playFor(0, 4, s'bd sn')
---```
---@param start neap.Numbers
---@param stop neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(start: neap.Numbers, stop: neap.Numbers): neap.Transform
function neap.playFor(start, stop, p) end

---Plays a pattern only between two times.
---```lua
---playFor(0, 4, s'bd sn')
---```
---@param start neap.Numbers
---@param stop neap.Numbers
---@return neap.Pattern
function Pattern:playFor(start, stop) end

---Plays each `{start, stop, pattern}` once, between those times.
---```lua
---seqP{{0, 4, s'bd*2'}, {2, 6, s'hh*8'}}
---```
---@param sections (any[])[]
---@return neap.Pattern
---@overload fun(...: any[]): neap.Pattern
function neap.seqP(sections) end

---Plays each `{start, stop, pattern}` once, between those times.
---```lua
---seqP{{0, 4, s'bd*2'}, {2, 6, s'hh*8'}}
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any[]): neap.Pattern
function Pattern:seqP() end

---Like `seqP`, starting again when the last section has stopped.
---```lua
---seqPLoop{{0, 4, s'bd*2'}, {2, 6, s'hh*8'}}
---```
---@param sections (any[])[]
---@return neap.Pattern
---@overload fun(...: any[]): neap.Pattern
function neap.seqPLoop(sections) end

---Like `seqP`, starting again when the last section has stopped.
---```lua
---seqPLoop{{0, 4, s'bd*2'}, {2, 6, s'hh*8'}}
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any[]): neap.Pattern
function Pattern:seqPLoop() end

---Squeezes a cycle of the named pattern into each word of `p`. Other words are rests.
---```lua
---inhabit({a = s'bd*2', b = s'sn hh'}, 'a b [a b]')
---```
---@param patterns table<string, neap.Patternable>
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(patterns: table<string, neap.Patternable>): neap.Transform
function neap.inhabit(patterns, p) end

---Squeezes a cycle of the named pattern into each word of `p`. Other words are rests.
---```lua
---inhabit({a = s'bd*2', b = s'sn hh'}, 'a b [a b]')
---```
---@param patterns table<string, neap.Patternable>
---@return neap.Pattern
function Pattern:inhabit(patterns) end

---Spreads a score of names over so many cycles, and plays the named patterns at their own speed. `a:x` is pattern `a` through transform `x`.
---```lua
---ur(4, 'a b a b:x', {a = s'bd*2', b = s'sn hh'}, {x = fast(2)})
---```
---@param cycles neap.Numbers
---@param score neap.Patternable
---@param patterns table<string, neap.Patternable>
---@param transforms? table<string, neap.Transform|neap.Pattern|table>
---@return neap.Pattern
function neap.ur(cycles, score, patterns, transforms) end

---Spreads a score of names over so many cycles, and plays the named patterns at their own speed. `a:x` is pattern `a` through transform `x`.
---```lua
---ur(4, 'a b a b:x', {a = s'bd*2', b = s'sn hh'}, {x = fast(2)})
---```
---@param score neap.Patternable
---@param patterns table<string, neap.Patternable>
---@param transforms? table<string, neap.Transform|neap.Pattern|table>
---@return neap.Pattern
function Pattern:ur(score, patterns, transforms) end

---A step for each letter: `x` plays the sound, a digit plays that sample of it, and anything else rests.
---```lua
---s(sseq('sn', 'x..x..12'))
---```
---@param sound string
---@param steps string
---@return neap.Pattern
function neap.sseq(sound, steps) end

---A step for each letter: `x` plays the sound, a digit plays that sample of it, and anything else rests.
---```lua
---s(sseq('sn', 'x..x..12'))
---```
---@param steps string
---@return neap.Pattern
function Pattern:sseq(steps) end

---Stacks an `sseq` for each sound of a table, or each `{sound, steps}` pair.
---```lua
---s(sseqs{bd = 'x..x..x.', hh = '.x.x.x12'})
---```
---@param lines table<string, string>
---@return neap.Pattern
function neap.sseqs(lines) end

---Stacks an `sseq` for each sound of a table, or each `{sound, steps}` pair.
---```lua
---s(sseqs{bd = 'x..x..x.', hh = '.x.x.x12'})
---```
---@return neap.Pattern
function Pattern:sseqs() end

---Like `sseq`, where a digit picks from the sounds, from 0, and `x` is the first.
---```lua
---s(sseq_({'bd', 'sn'}, '0.1.001.'))
---```
---@param sounds (string)[]
---@param steps string
---@return neap.Pattern
function neap.sseq_(sounds, steps) end

---Like `sseq`, where a digit picks from the sounds, from 0, and `x` is the first.
---```lua
---s(sseq_({'bd', 'sn'}, '0.1.001.'))
---```
---@param steps string
---@return neap.Pattern
function Pattern:sseq_(steps) end

---The string that grows from `start` when rules such as `a:b,b:ab` replace its letters so many times.
---```lua
---s(sseq_({'bd', 'sn'}, lindenmayer(5, '0:1,1:0.1', '0')))
---```
---@param generations integer|string
---@param rules string
---@param start string
---@return any
function neap.lindenmayer(generations, rules, start) end

---The string that grows from `start` when rules such as `a:b,b:ab` replace its letters so many times.
---```lua
---s(sseq_({'bd', 'sn'}, lindenmayer(5, '0:1,1:0.1', '0')))
---```
---@param rules string
---@param start string
---@return any
function Pattern:lindenmayer(rules, start) end

---Like `lindenmayer`, for digits, which it gives as a list of numbers.
---```lua
---note(listToPat(lindenmayerI(4, '0:1,1:02', '0'))):s'arpy'
---```
---@param generations integer|string
---@param rules string
---@param start string
---@return any
function neap.lindenmayerI(generations, rules, start) end

---Like `lindenmayer`, for digits, which it gives as a list of numbers.
---```lua
---note(listToPat(lindenmayerI(4, '0:1,1:02', '0'))):s'arpy'
---```
---@param rules string
---@param start string
---@return any
function Pattern:lindenmayerI(rules, start) end

---Speeds a pattern up. A negative factor also reverses it, and 0 silences it.
---```lua
---fast('<1 2>', s'bd sn')
---```
---@param factor neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(factor: neap.Numbers): neap.Transform
function neap.fast(factor, p) end
neap.density = neap.fast

---Speeds a pattern up. A negative factor also reverses it, and 0 silences it.
---```lua
---fast('<1 2>', s'bd sn')
---```
---@param factor neap.Numbers
---@return neap.Pattern
function Pattern:fast(factor) end
Pattern.density = Pattern.fast

---Slows a pattern down.
---```lua
---slow(2, s'bd sn hh cp')
---```
---@param factor neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(factor: neap.Numbers): neap.Transform
function neap.slow(factor, p) end
neap.sparsity = neap.slow

---Slows a pattern down.
---```lua
---slow(2, s'bd sn hh cp')
---```
---@param factor neap.Numbers
---@return neap.Pattern
function Pattern:slow(factor) end
Pattern.sparsity = Pattern.slow

---Plays a pattern so many cycles early: Tidal's `<~`.
---```lua
---early(1/4, s'bd sn hh cp')
---```
---@param time neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(time: neap.Numbers): neap.Transform
function neap.early(time, p) end
neap.rotL = neap.early

---Plays a pattern so many cycles early: Tidal's `<~`.
---```lua
---early(1/4, s'bd sn hh cp')
---```
---@param time neap.Numbers
---@return neap.Pattern
function Pattern:early(time) end
Pattern.rotL = Pattern.early

---Plays a pattern so many cycles late: Tidal's `~>`.
---```lua
---late(1/4, s'bd sn hh cp')
---```
---@param time neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(time: neap.Numbers): neap.Transform
function neap.late(time, p) end
neap.rotR = neap.late

---Plays a pattern so many cycles late: Tidal's `~>`.
---```lua
---late(1/4, s'bd sn hh cp')
---```
---@param time neap.Numbers
---@return neap.Pattern
function Pattern:late(time) end
Pattern.rotR = Pattern.late

---Plays each cycle backwards.
---```lua
---rev(s'bd sn hh cp')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.rev(p) end

---Plays each cycle backwards.
---```lua
---rev(s'bd sn hh cp')
---```
---@return neap.Pattern
function Pattern:rev() end

---Plays the reversed pattern in one stretch of each cycle.
---```lua
---revArc(0.25, 0.75, s'bd sn hh cp')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, to: neap.Numbers): neap.Transform
function neap.revArc(from, to, p) end

---Plays the reversed pattern in one stretch of each cycle.
---```lua
---revArc(0.25, 0.75, s'bd sn hh cp')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@return neap.Pattern
function Pattern:revArc(from, to) end

---Squeezes the pattern, sped up, into each step of `factors`.
---```lua
---fastSqueeze('1 2', s'bd sn')
---```
---@param factors neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(factors: neap.Numbers): neap.Transform
function neap.fastSqueeze(factors, p) end

---Squeezes the pattern, sped up, into each step of `factors`.
---```lua
---fastSqueeze('1 2', s'bd sn')
---```
---@param factors neap.Numbers
---@return neap.Pattern
function Pattern:fastSqueeze(factors) end

---Squeezes the pattern, slowed down, into each step of `factors`.
---```lua
---slowSqueeze('1 2', s'bd sn hh cp')
---```
---@param factors neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(factors: neap.Numbers): neap.Transform
function neap.slowSqueeze(factors, p) end

---Squeezes the pattern, slowed down, into each step of `factors`.
---```lua
---slowSqueeze('1 2', s'bd sn hh cp')
---```
---@param factors neap.Numbers
---@return neap.Pattern
function Pattern:slowSqueeze(factors) end

---Speeds up both a pattern and its samples, which raises their pitch.
---```lua
---hurry('<1 2>', s'bd sn')
---```
---@param factor neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(factor: neap.Numbers): neap.Transform
function neap.hurry(factor, p) end

---Speeds up both a pattern and its samples, which raises their pitch.
---```lua
---hurry('<1 2>', s'bd sn')
---```
---@param factor neap.Numbers
---@return neap.Pattern
function Pattern:hurry(factor) end

---Slows a pattern, and sets its samples' speed so that each lasts so many cycles.
---```lua
---loopAt(2, s'breaks125')
---```
---@param cycles neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers): neap.Transform
function neap.loopAt(cycles, p) end

---Slows a pattern, and sets its samples' speed so that each lasts so many cycles.
---```lua
---loopAt(2, s'breaks125')
---```
---@param cycles neap.Numbers
---@return neap.Pattern
function Pattern:loopAt(cycles) end

---Plays a long recording over so many cycles, locked to the clock. It joins midway, and stops when its stream is replaced, muted or hushed.
---```lua
---stem(2, s'breaks125')
---```
---@param cycles neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers): neap.Transform
function neap.stem(cycles, p) end

---Plays a long recording over so many cycles, locked to the clock. It joins midway, and stops when its stream is replaced, muted or hushed.
---```lua
---stem(2, s'breaks125')
---```
---@param cycles neap.Numbers
---@return neap.Pattern
function Pattern:stem(cycles) end

---Speeds each cycle up but plays it only once, which leaves a gap after it.
---```lua
---fastGap(2, s'bd sn')
---```
---@param factor neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(factor: neap.Numbers): neap.Transform
function neap.fastGap(factor, p) end
neap.densityGap = neap.fastGap

---Speeds each cycle up but plays it only once, which leaves a gap after it.
---```lua
---fastGap(2, s'bd sn')
---```
---@param factor neap.Numbers
---@return neap.Pattern
function Pattern:fastGap(factor) end
Pattern.densityGap = Pattern.fastGap

---Plays one stretch of each cycle over the whole cycle.
---```lua
---zoom(0.25, 0.75, s'bd sn hh cp')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, to: neap.Numbers): neap.Transform
function neap.zoom(from, to, p) end
neap.zoompat = neap.zoom
neap.zoomArc = neap.zoom

---Plays one stretch of each cycle over the whole cycle.
---```lua
---zoom(0.25, 0.75, s'bd sn hh cp')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@return neap.Pattern
function Pattern:zoom(from, to) end
Pattern.zoompat = Pattern.zoom
Pattern.zoomArc = Pattern.zoom

---Squeezes each cycle into a stretch of itself, which must lie between 0 and 1.
---```lua
---compress(0.25, 0.75, s'bd sn')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, to: neap.Numbers): neap.Transform
function neap.compress(from, to, p) end
neap.compressArc = neap.compress

---Squeezes each cycle into a stretch of itself, which must lie between 0 and 1.
---```lua
---compress(0.25, 0.75, s'bd sn')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@return neap.Pattern
function Pattern:compress(from, to) end
Pattern.compressArc = Pattern.compress

---Like `compress`, with a stretch that may be given in any one cycle.
---```lua
---compressTo(2.25, 2.75, s'bd sn')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, to: neap.Numbers): neap.Transform
function neap.compressTo(from, to, p) end
neap.compressArcTo = neap.compressTo

---Like `compress`, with a stretch that may be given in any one cycle.
---```lua
---compressTo(2.25, 2.75, s'bd sn')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@return neap.Pattern
function Pattern:compressTo(from, to) end
Pattern.compressArcTo = Pattern.compressTo

---Like `compressTo`, without the gaps: the other cycles follow at the same speed.
---```lua
---focusArc(0.25, 0.75, s'bd sn hh')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, to: neap.Numbers): neap.Transform
function neap.focusArc(from, to, p) end

---Like `compressTo`, without the gaps: the other cycles follow at the same speed.
---```lua
---focusArc(0.25, 0.75, s'bd sn hh')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@return neap.Pattern
function Pattern:focusArc(from, to) end

---Plays only the start of each cycle, for a length from 0 to 1.
---```lua
---trunc('<0.75 0.5>', s'bd sn hh cp')
---```
---@param length neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(length: neap.Numbers): neap.Transform
function neap.trunc(length, p) end

---Plays only the start of each cycle, for a length from 0 to 1.
---```lua
---trunc('<0.75 0.5>', s'bd sn hh cp')
---```
---@param length neap.Numbers
---@return neap.Pattern
function Pattern:trunc(length) end

---Repeats the start of each cycle. A negative length takes the end, backwards.
---```lua
---linger('<1 0.5 0.25>', s'bd sn hh cp')
---```
---@param length neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(length: neap.Numbers): neap.Transform
function neap.linger(length, p) end

---Repeats the start of each cycle. A negative length takes the end, backwards.
---```lua
---linger('<1 0.5 0.25>', s'bd sn hh cp')
---```
---@param length neap.Numbers
---@return neap.Pattern
function Pattern:linger(length) end

---Trims the rests from both ends of each cycle, and stretches what is left to fit.
---```lua
---stretch(s'~ bd sn ~')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.stretch(p) end

---Trims the rests from both ends of each cycle, and stretches what is left to fit.
---```lua
---stretch(s'~ bd sn ~')
---```
---@return neap.Pattern
function Pattern:stretch() end

---Zooms in on a stretch that slides from the cycle's start, at 0, to its end, at 1.
---```lua
---index(0.5, '<0 0.5 1>', s'bd sn hh cp')
---```
---@param length neap.Numbers
---@param positions neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(length: neap.Numbers, positions: neap.Numbers): neap.Transform
function neap.index(length, positions, p) end

---Zooms in on a stretch that slides from the cycle's start, at 0, to its end, at 1.
---```lua
---index(0.5, '<0 0.5 1>', s'bd sn hh cp')
---```
---@param length neap.Numbers
---@param positions neap.Numbers
---@return neap.Pattern
function Pattern:index(length, positions) end

---Transforms a pattern as if each nth of a cycle were a cycle.
---```lua
---inside(2, rev, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.inside(n, f, p) end

---Transforms a pattern as if each nth of a cycle were a cycle.
---```lua
---inside(2, rev, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:inside(n, f) end

---Transforms a pattern as if every n cycles were one.
---```lua
---outside(2, rev, s'<bd sn> <hh cp>')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.outside(n, f, p) end

---Transforms a pattern as if every n cycles were one.
---```lua
---outside(2, rev, s'<bd sn> <hh cp>')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:outside(n, f) end

---Cuts each cycle into slices, and delays the second half of each by a part of one.
---```lua
---swingBy(1/6, 4, s'hh*8')
---```
---@param delay neap.Numbers
---@param slices neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(delay: neap.Numbers, slices: neap.Numbers): neap.Transform
function neap.swingBy(delay, slices, p) end

---Cuts each cycle into slices, and delays the second half of each by a part of one.
---```lua
---swingBy(1/6, 4, s'hh*8')
---```
---@param delay neap.Numbers
---@param slices neap.Numbers
---@return neap.Pattern
function Pattern:swingBy(delay, slices) end

---`swingBy` a third.
---```lua
---swing(4, s'hh*8')
---```
---@param slices neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(slices: neap.Numbers): neap.Transform
function neap.swing(slices, p) end

---`swingBy` a third.
---```lua
---swing(4, s'hh*8')
---```
---@param slices neap.Numbers
---@return neap.Pattern
function Pattern:swing(slices) end

---Plays each cycle forwards and then backwards.
---```lua
---palindrome(s'bd sn hh cp')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.palindrome(p) end

---Plays each cycle forwards and then backwards.
---```lua
---palindrome(s'bd sn hh cp')
---```
---@return neap.Pattern
function Pattern:palindrome() end

---Makes a breakbeat: every other cycle is squeezed into its middle half.
---```lua
---brak(s'bd sn hh cp')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.brak(p) end

---Makes a breakbeat: every other cycle is squeezed into its middle half.
---```lua
---brak(s'bd sn hh cp')
---```
---@return neap.Pattern
function Pattern:brak() end

---Starts each cycle an nth further into the pattern.
---```lua
---iter(4, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers): neap.Transform
function neap.iter(n, p) end

---Starts each cycle an nth further into the pattern.
---```lua
---iter(4, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@return neap.Pattern
function Pattern:iter(n) end

---Starts each cycle an nth further back in the pattern.
---```lua
---iterBack(4, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers): neap.Transform
function neap.iterBack(n, p) end
neap.iter_ = neap.iterBack

---Starts each cycle an nth further back in the pattern.
---```lua
---iterBack(4, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@return neap.Pattern
function Pattern:iterBack(n) end
Pattern.iter_ = Pattern.iterBack

---Plays each cycle n times before going on to the next.
---```lua
---repeatCycles(2, s'bd <sn cp hh>')
---```
---@param n neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers): neap.Transform
function neap.repeatCycles(n, p) end
neap.fastRepeatCycles = neap.repeatCycles

---Plays each cycle n times before going on to the next.
---```lua
---repeatCycles(2, s'bd <sn cp hh>')
---```
---@param n neap.Numbers
---@return neap.Pattern
function Pattern:repeatCycles(n) end
Pattern.fastRepeatCycles = Pattern.repeatCycles

---Plays cycle 0 over and over.
---```lua
---loopFirst(s'hh*8?')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.loopFirst(p) end

---Plays cycle 0 over and over.
---```lua
---loopFirst(s'hh*8?')
---```
---@return neap.Pattern
function Pattern:loopFirst() end

---Plays so many cycles from the start over and over.
---```lua
---timeLoop(2, s'hh*8?')
---```
---@param cycles neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers): neap.Transform
function neap.timeLoop(cycles, p) end

---Plays so many cycles from the start over and over.
---```lua
---timeLoop(2, s'hh*8?')
---```
---@param cycles neap.Numbers
---@return neap.Pattern
function Pattern:timeLoop(cycles) end

---Moves each cycle's values n events to the left, and keeps its rhythm.
---```lua
---rot('<0 1 2>', s'bd ~ sn [hh cp]')
---```
---@param n neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers): neap.Transform
function neap.rot(n, p) end

---Moves each cycle's values n events to the left, and keeps its rhythm.
---```lua
---rot('<0 1 2>', s'bd ~ sn [hh cp]')
---```
---@param n neap.Numbers
---@return neap.Pattern
function Pattern:rot(n) end

---Plays one event at a time: each waits for the earlier ones to end, or is dropped.
---```lua
---mono(s'[bd ~ sn, hh*4]')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.mono(p) end

---Plays one event at a time: each waits for the earlier ones to end, or is dropped.
---```lua
---mono(s'[bd ~ sn, hh*4]')
---```
---@return neap.Pattern
function Pattern:mono() end

---Plays the values of `p` on the true steps of a rhythm.
---```lua
---struct('t ~ t t', s'bd sn')
---```
---@param rhythm neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(rhythm: neap.Patternable): neap.Transform
function neap.struct(rhythm, p) end

---Plays the values of `p` on the true steps of a rhythm.
---```lua
---struct('t ~ t t', s'bd sn')
---```
---@param rhythm neap.Patternable
---@return neap.Pattern
function Pattern:struct(rhythm) end

---Silences `p` wherever the mask is false or rests.
---```lua
---mask('1 0 1 1', s'hh*8')
---```
---@param mask neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(mask: neap.Patternable): neap.Transform
function neap.mask(mask, p) end

---Silences `p` wherever the mask is false or rests.
---```lua
---mask('1 0 1 1', s'hh*8')
---```
---@param mask neap.Patternable
---@return neap.Pattern
function Pattern:mask(mask) end

---Samples `p` so many times a cycle, which turns a signal into events.
---```lua
---note(segment(8, range(0, 12, saw))):s'arpy'
---```
---@param rate neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(rate: neap.Numbers): neap.Transform
function neap.segment(rate, p) end
neap.discretise = neap.segment

---Samples `p` so many times a cycle, which turns a signal into events.
---```lua
---note(segment(8, range(0, 12, saw))):s'arpy'
---```
---@param rate neap.Numbers
---@return neap.Pattern
function Pattern:segment(rate) end
Pattern.discretise = Pattern.segment

---Swaps true and false, as `~p` does on Lua 5.4.
---```lua
---struct(inv't(3,8)', s'hh')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.inv(p) end

---Swaps true and false, as `~p` does on Lua 5.4.
---```lua
---struct(inv't(3,8)', s'hh')
---```
---@return neap.Pattern
function Pattern:inv() end

---Squeezes a cycle of `p` into each true step of a rhythm.
---```lua
---substruct('t ~ t [t t]', s'bd sn')
---```
---@param rhythm neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(rhythm: neap.Patternable): neap.Transform
function neap.substruct(rhythm, p) end

---Squeezes a cycle of `p` into each true step of a rhythm.
---```lua
---substruct('t ~ t [t t]', s'bd sn')
---```
---@param rhythm neap.Patternable
---@return neap.Pattern
function Pattern:substruct(rhythm) end

---Starts the current cycle of `p` again on each true step.
---```lua
---reset('t [~ t]', s'bd sn hh cp')
---```
---@param rhythm neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(rhythm: neap.Patternable): neap.Transform
function neap.reset(rhythm, p) end

---Starts the current cycle of `p` again on each true step.
---```lua
---reset('t [~ t]', s'bd sn hh cp')
---```
---@param rhythm neap.Patternable
---@return neap.Pattern
function Pattern:reset(rhythm) end

---Starts `p` again from its cycle 0 on each true step.
---```lua
---restart('<t@3 t>', s'<bd sn hh cp>*2')
---```
---@param rhythm neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(rhythm: neap.Patternable): neap.Transform
function neap.restart(rhythm, p) end

---Starts `p` again from its cycle 0 on each true step.
---```lua
---restart('<t@3 t>', s'<bd sn hh cp>*2')
---```
---@param rhythm neap.Patternable
---@return neap.Pattern
function Pattern:restart(rhythm) end

---On each step, jumps to that time in the current cycle of `p`.
---```lua
---resetTo('0 0.75 0.25 0.25', s'bd sn hh cp')
---```
---@param times neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(times: neap.Numbers): neap.Transform
function neap.resetTo(times, p) end

---On each step, jumps to that time in the current cycle of `p`.
---```lua
---resetTo('0 0.75 0.25 0.25', s'bd sn hh cp')
---```
---@param times neap.Numbers
---@return neap.Pattern
function Pattern:resetTo(times) end

---On each step, jumps to that time in `p`, counted from cycle 0.
---```lua
---restartTo('0 1.5', s'<bd sn> hh <cp lt> hh')
---```
---@param times neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(times: neap.Numbers): neap.Transform
function neap.restartTo(times, p) end

---On each step, jumps to that time in `p`, counted from cycle 0.
---```lua
---restartTo('0 1.5', s'<bd sn> hh <cp lt> hh')
---```
---@param times neap.Numbers
---@return neap.Pattern
function Pattern:restartTo(times) end

---Cuts so many cycles out of `p`, starting at `from`, and plays them over and over.
---```lua
---ribbon(1, 2, s'<bd sn hh cp>')
---```
---@param from neap.Numbers
---@param cycles neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, cycles: neap.Numbers): neap.Transform
function neap.ribbon(from, cycles, p) end
neap.rib = neap.ribbon

---Cuts so many cycles out of `p`, starting at `from`, and plays them over and over.
---```lua
---ribbon(1, 2, s'<bd sn hh cp>')
---```
---@param from neap.Numbers
---@param cycles neap.Numbers
---@return neap.Pattern
function Pattern:ribbon(from, cycles) end
Pattern.rib = Pattern.ribbon

---Repeats each event n times in its place.
---```lua
---ply('<2 3>', s'bd ~ sn cp')
---```
---@param n neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers): neap.Transform
function neap.ply(n, p) end

---Repeats each event n times in its place.
---```lua
---ply('<2 3>', s'bd ~ sn cp')
---```
---@param n neap.Numbers
---@return neap.Pattern
function Pattern:ply(n) end

---Syncopates: each event starts halfway through its step.
---```lua
---press(s'bd sn hh cp')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.press(p) end

---Syncopates: each event starts halfway through its step.
---```lua
---press(s'bd sn hh cp')
---```
---@return neap.Pattern
function Pattern:press() end

---Starts each event so far through its step, from 0 up to 1.
---```lua
---pressBy(1/3, s'bd sn hh cp')
---```
---@param amount neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(amount: neap.Numbers): neap.Transform
function neap.pressBy(amount, p) end

---Starts each event so far through its step, from 0 up to 1.
---```lua
---pressBy(1/3, s'bd sn hh cp')
---```
---@param amount neap.Numbers
---@return neap.Pattern
function Pattern:pressBy(amount) end

---Divides the cycle into beats, and plays on number `at`, counted from 0.
---```lua
---beat('0,3,10', 16, s'bd')
---```
---@param at neap.Numbers
---@param beats neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(at: neap.Numbers, beats: neap.Numbers): neap.Transform
function neap.beat(at, beats, p) end

---Divides the cycle into beats, and plays on number `at`, counted from 0.
---```lua
---beat('0,3,10', 16, s'bd')
---```
---@param at neap.Numbers
---@param beats neap.Numbers
---@return neap.Pattern
function Pattern:beat(at, beats) end

---Plays `p` on pulses that are spread as evenly as possible over the steps.
---```lua
---euclid('<3 5>', 8, s'bd')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(pulses: neap.Numbers, steps: neap.Numbers): neap.Transform
function neap.euclid(pulses, steps, p) end

---Plays `p` on pulses that are spread as evenly as possible over the steps.
---```lua
---euclid('<3 5>', 8, s'bd')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@return neap.Pattern
function Pattern:euclid(pulses, steps) end

---Plays `p` on the steps between the pulses of `euclid`.
---```lua
---euclidInv(3, 8, s'hh')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(pulses: neap.Numbers, steps: neap.Numbers): neap.Transform
function neap.euclidInv(pulses, steps, p) end

---Plays `p` on the steps between the pulses of `euclid`.
---```lua
---euclidInv(3, 8, s'hh')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@return neap.Pattern
function Pattern:euclidInv(pulses, steps) end

---Like `euclid`, so many steps early.
---```lua
---euclidOff(3, 8, '<0 2>', s'bd')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@param offset neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(pulses: neap.Numbers, steps: neap.Numbers, offset: neap.Numbers): neap.Transform
function neap.euclidOff(pulses, steps, offset, p) end
neap.eoff = neap.euclidOff

---Like `euclid`, so many steps early.
---```lua
---euclidOff(3, 8, '<0 2>', s'bd')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@param offset neap.Numbers
---@return neap.Pattern
function Pattern:euclidOff(pulses, steps, offset) end
Pattern.eoff = Pattern.euclidOff

---Plays `a` on the pulses of `euclid`, and `p` on the steps between.
---```lua
---euclidFull(3, 8, s'bd', s'hh')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@param a neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(pulses: neap.Numbers, steps: neap.Numbers, a: neap.Patternable): neap.Transform
function neap.euclidFull(pulses, steps, a, p) end

---Plays `a` on the pulses of `euclid`, and `p` on the steps between.
---```lua
---euclidFull(3, 8, s'bd', s'hh')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@param a neap.Patternable
---@return neap.Pattern
function Pattern:euclidFull(pulses, steps, a) end

---The rhythm of `euclidOff` as true and false steps, swapped where `p` is false.
---```lua
---struct(euclidOffBool(3, 8, 0, '<t f>'), s'hh')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@param offset neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(pulses: neap.Numbers, steps: neap.Numbers, offset: neap.Numbers): neap.Transform
function neap.euclidOffBool(pulses, steps, offset, p) end

---The rhythm of `euclidOff` as true and false steps, swapped where `p` is false.
---```lua
---struct(euclidOffBool(3, 8, 0, '<t f>'), s'hh')
---```
---@param pulses neap.Numbers
---@param steps neap.Numbers
---@param offset neap.Numbers
---@return neap.Pattern
function Pattern:euclidOffBool(pulses, steps, offset) end

---Nests Euclidean rhythms: {5, 9, 16} spreads 5 pulses over 9, and those over 16.
---```lua
---distrib({5, 9, 16}, s'bd')
---```
---@param counts (neap.Numbers)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(counts: (neap.Numbers)[]): neap.Transform
function neap.distrib(counts, p) end

---Nests Euclidean rhythms: {5, 9, 16} spreads 5 pulses over 9, and those over 16.
---```lua
---distrib({5, 9, 16}, s'bd')
---```
---@param counts (neap.Numbers)[]
---@return neap.Pattern
function Pattern:distrib(counts) end

---Spells each number as eight true and false steps, the highest bit first.
---```lua
---struct(binary'<146 170>', s'bd')
---```
---@param p neap.Numbers
---@return neap.Pattern
function neap.binary(p) end

---Spells each number as eight true and false steps, the highest bit first.
---```lua
---struct(binary'<146 170>', s'bd')
---```
---@return neap.Pattern
function Pattern:binary() end

---Like `binary`, with any number of bits.
---```lua
---struct(binaryN(16, 37448), s'bd')
---```
---@param bits neap.Numbers
---@param p neap.Numbers
---@return neap.Pattern
---@overload fun(bits: neap.Numbers): neap.Transform
function neap.binaryN(bits, p) end

---Like `binary`, with any number of bits.
---```lua
---struct(binaryN(16, 37448), s'bd')
---```
---@param bits neap.Numbers
---@return neap.Pattern
function Pattern:binaryN(bits) end

---Spells each word as true and false steps, eight for each letter.
---```lua
---struct(ascii'<hi yo>', s'hh')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.ascii(p) end

---Spells each word as true and false steps, eight for each letter.
---```lua
---struct(ascii'<hi yo>', s'hh')
---```
---@return neap.Pattern
function Pattern:ascii() end

---A rhythm of `rate` steps a cycle, given by the gaps between its true steps.
---```lua
---struct(necklace(12, {4, 2}), s'bd')
---```
---@param rate neap.Numbers
---@param gaps (neap.Numbers)[]
---@return neap.Pattern
---@overload fun(rate: neap.Numbers, ...: neap.Numbers): neap.Pattern
function neap.necklace(rate, gaps) end

---A rhythm of `rate` steps a cycle, given by the gaps between its true steps.
---```lua
---struct(necklace(12, {4, 2}), s'bd')
---```
---@param gaps (neap.Numbers)[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Numbers): neap.Pattern
function Pattern:necklace(gaps) end

---Shares a cycle's steps out among values: evenly where `p` is 0, least so at 1.
---```lua
---s(permstep(8, {'bd', 'hh', 'sn'}, rand))
---```
---@param steps integer|string
---@param values (any)[]
---@param p neap.Numbers
---@return neap.Pattern
---@overload fun(steps: integer|string, values: (any)[]): neap.Transform
function neap.permstep(steps, values, p) end

---Shares a cycle's steps out among values: evenly where `p` is 0, least so at 1.
---```lua
---s(permstep(8, {'bd', 'hh', 'sn'}, rand))
---```
---@param steps integer|string
---@param values (any)[]
---@return neap.Pattern
function Pattern:permstep(steps, values) end

---Transforms every nth cycle, starting with cycle 0.
---```lua
---every(3, rev, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.every(n, f, p) end

---Transforms every nth cycle, starting with cycle 0.
---```lua
---every(3, rev, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:every(n, f) end

---Transforms every nth cycle, starting with cycle `offset`.
---```lua
---every_(4, 3, fast(2), s'bd sn')
---```
---@param n neap.Numbers
---@param offset neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers, offset: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.every_(n, offset, f, p) end

---Transforms every nth cycle, starting with cycle `offset`.
---```lua
---every_(4, 3, fast(2), s'bd sn')
---```
---@param n neap.Numbers
---@param offset neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:every_(n, offset, f) end

---Applies `every` once for each period.
---```lua
---foldEvery({2, 3}, fast(2), s'bd sn')
---```
---@param periods (neap.Numbers)[]
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(periods: (neap.Numbers)[], f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.foldEvery(periods, f, p) end

---Applies `every` once for each period.
---```lua
---foldEvery({2, 3}, fast(2), s'bd sn')
---```
---@param periods (neap.Numbers)[]
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:foldEvery(periods, f) end

---In every `period` cycles, transforms those from number `from` on.
---```lua
---whenmod(8, 6, fast(2), s'bd sn')
---```
---@param period neap.Numbers
---@param from neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(period: neap.Numbers, from: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.whenmod(period, from, f, p) end

---In every `period` cycles, transforms those from number `from` on.
---```lua
---whenmod(8, 6, fast(2), s'bd sn')
---```
---@param period neap.Numbers
---@param from neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:whenmod(period, from, f) end

---Plays the transformed pattern in one stretch of each cycle.
---```lua
---within(0, 0.5, fast(2), s'bd sn hh cp')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, to: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.within(from, to, f, p) end
neap.withinArc = neap.within

---Plays the transformed pattern in one stretch of each cycle.
---```lua
---within(0, 0.5, fast(2), s'bd sn hh cp')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:within(from, to, f) end
Pattern.withinArc = Pattern.within

---Transforms one stretch of each cycle as if it were a whole cycle.
---```lua
---within_(0, 0.5, rev, s'bd sn hh cp')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, to: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.within_(from, to, f, p) end

---Transforms one stretch of each cycle as if it were a whole cycle.
---```lua
---within_(0, 0.5, rev, s'bd sn hh cp')
---```
---@param from neap.Numbers
---@param to neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:within_(from, to, f) end

---Cuts the cycle into n parts, and transforms the next one each cycle.
---```lua
---chunk(4, hurry(2), s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.chunk(n, f, p) end

---Cuts the cycle into n parts, and transforms the next one each cycle.
---```lua
---chunk(4, hurry(2), s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:chunk(n, f) end

---Like `chunk`, from the last part to the first.
---```lua
---chunkBack(4, hurry(2), s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.chunkBack(n, f, p) end
neap.chunk_ = neap.chunkBack

---Like `chunk`, from the last part to the first.
---```lua
---chunkBack(4, hurry(2), s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:chunkBack(n, f) end
Pattern.chunk_ = Pattern.chunkBack

---Plays the transformed pattern where the mask is true, and the plain one where false.
---```lua
---while_('t f t t', speed(2), s'hh*8')
---```
---@param mask neap.Patternable
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(mask: neap.Patternable, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.while_(mask, f, p) end

---Plays the transformed pattern where the mask is true, and the plain one where false.
---```lua
---while_('t f t t', speed(2), s'hh*8')
---```
---@param mask neap.Patternable
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:while_(mask, f) end

---Plays `a` where the mask is true and `p` where it is false, in their own rhythms.
---```lua
---sew('t f', s'bd*4', s'hh*8')
---```
---@param mask neap.Patternable
---@param a neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(mask: neap.Patternable, a: neap.Patternable): neap.Transform
function neap.sew(mask, a, p) end

---Plays `a` where the mask is true and `p` where it is false, in their own rhythms.
---```lua
---sew('t f', s'bd*4', s'hh*8')
---```
---@param mask neap.Patternable
---@param a neap.Patternable
---@return neap.Pattern
function Pattern:sew(mask, a) end

---Plays the values of `a` on a rhythm's true steps, and of `p` on its false ones.
---```lua
---stitch('t(3,8)', s'bd', s'hh')
---```
---@param rhythm neap.Patternable
---@param a neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(rhythm: neap.Patternable, a: neap.Patternable): neap.Transform
function neap.stitch(rhythm, a, p) end

---Plays the values of `a` on a rhythm's true steps, and of `p` on its false ones.
---```lua
---stitch('t(3,8)', s'bd', s'hh')
---```
---@param rhythm neap.Patternable
---@param a neap.Patternable
---@return neap.Pattern
function Pattern:stitch(rhythm, a) end

---Transforms the cycles whose number passes a test.
---```lua
---when(function(cycle) return cycle % 4 == 3 end, fast(2), s'bd sn')
---```
---@param test function
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(test: function, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.when(test, f, p) end

---Transforms the cycles whose number passes a test.
---```lua
---when(function(cycle) return cycle % 4 == 3 end, fast(2), s'bd sn')
---```
---@param test function
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:when(test, f) end

---Transforms a pattern while the time passes a test, which is made 64 times a cycle.
---```lua
---whenT(function(t) return t % 1 >= 0.5 end, fast(2), s'bd sn hh cp')
---```
---@param test function
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(test: function, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.whenT(test, f, p) end

---Transforms a pattern while the time passes a test, which is made 64 times a cycle.
---```lua
---whenT(function(t) return t % 1 >= 0.5 end, fast(2), s'bd sn hh cp')
---```
---@param test function
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:whenT(test, f) end

---Applies f in the cycles whose number passes a test, and g in the others.
---```lua
---ifp(function(cycle) return cycle % 2 == 0 end, rev, fast(2), s'bd sn')
---```
---@param test function
---@param f neap.Transform|neap.Pattern|table
---@param g neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(test: function, f: neap.Transform|neap.Pattern|table, g: neap.Transform|neap.Pattern|table): neap.Transform
function neap.ifp(test, f, g, p) end

---Applies f in the cycles whose number passes a test, and g in the others.
---```lua
---ifp(function(cycle) return cycle % 2 == 0 end, rev, fast(2), s'bd sn')
---```
---@param test function
---@param f neap.Transform|neap.Pattern|table
---@param g neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:ifp(test, f, g) end

---Plays a cycle of f(value, p) for each value in turn.
---```lua
---spread(fast, {1, 2, 3}, s'bd sn')
---```
---@param f function
---@param values (any)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function, values: (any)[]): neap.Transform
function neap.spread(f, values, p) end
neap.slowspread = neap.spread

---Plays a cycle of f(value, p) for each value in turn.
---```lua
---spread(fast, {1, 2, 3}, s'bd sn')
---```
---@param f function
---@param values (any)[]
---@return neap.Pattern
function Pattern:spread(f, values) end
Pattern.slowspread = Pattern.spread

---Like `spread`, all in one cycle.
---```lua
---fastspread(fast, {1, 2}, s'bd sn')
---```
---@param f function
---@param values (any)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function, values: (any)[]): neap.Transform
function neap.fastspread(f, values, p) end

---Like `spread`, all in one cycle.
---```lua
---fastspread(fast, {1, 2}, s'bd sn')
---```
---@param f function
---@param values (any)[]
---@return neap.Pattern
function Pattern:fastspread(f, values) end

---Like `spread`, with a value picked at random each cycle.
---```lua
---spreadChoose(fast, {1, 2, 3}, s'bd sn')
---```
---@param f function
---@param values (any)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function, values: (any)[]): neap.Transform
function neap.spreadChoose(f, values, p) end
neap.spreadr = neap.spreadChoose

---Like `spread`, with a value picked at random each cycle.
---```lua
---spreadChoose(fast, {1, 2, 3}, s'bd sn')
---```
---@param f function
---@param values (any)[]
---@return neap.Pattern
function Pattern:spreadChoose(f, values) end
Pattern.spreadr = Pattern.spreadChoose

---Plays f(value, p) during each event of a pattern of values.
---```lua
---spread_(fast, '2 4', s'bd sn')
---```
---@param f function
---@param values neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function, values: neap.Patternable): neap.Transform
function neap.spread_(f, values, p) end

---Plays f(value, p) during each event of a pattern of values.
---```lua
---spread_(fast, '2 4', s'bd sn')
---```
---@param f function
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:spread_(f, values) end

---Plays a cycle with each transform in turn.
---```lua
---spreadf({rev, fast(2), speed(2)}, s'bd sn hh')
---```
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(transforms: (neap.Transform|neap.Pattern|table)[]): neap.Transform
function neap.spreadf(transforms, p) end

---Plays a cycle with each transform in turn.
---```lua
---spreadf({rev, fast(2), speed(2)}, s'bd sn hh')
---```
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@return neap.Pattern
function Pattern:spreadf(transforms) end

---Picks a transform by its place in the list, from 0, wrapping around.
---```lua
---pickF('<0 1>', {rev, fast(2)}, s'bd sn hh')
---```
---@param index neap.Numbers
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(index: neap.Numbers, transforms: (neap.Transform|neap.Pattern|table)[]): neap.Transform
function neap.pickF(index, transforms, p) end

---Picks a transform by its place in the list, from 0, wrapping around.
---```lua
---pickF('<0 1>', {rev, fast(2)}, s'bd sn hh')
---```
---@param index neap.Numbers
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@return neap.Pattern
function Pattern:pickF(index, transforms) end

---Picks a transform by a number from 0 to 1.
---```lua
---selectF('<0 0.9>', {rev, fast(2)}, s'bd sn hh')
---```
---@param choice neap.Numbers
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(choice: neap.Numbers, transforms: (neap.Transform|neap.Pattern|table)[]): neap.Transform
function neap.selectF(choice, transforms, p) end

---Picks a transform by a number from 0 to 1.
---```lua
---selectF('<0 0.9>', {rev, fast(2)}, s'bd sn hh')
---```
---@param choice neap.Numbers
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@return neap.Pattern
function Pattern:selectF(choice, transforms) end

---Picks a pattern by a number from 0, the first, to 1, the last.
---```lua
---select_('<0 0.5 1>', {s'bd*2', s'hh*4', s'cp'})
---```
---@param choice neap.Numbers
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(choice: neap.Numbers, ...: neap.Patternable): neap.Pattern
function neap.select_(choice, patterns) end

---Picks a pattern by a number from 0, the first, to 1, the last.
---```lua
---select_('<0 0.5 1>', {s'bd*2', s'hh*4', s'cp'})
---```
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Patternable): neap.Pattern
function Pattern:select_(patterns) end

---Squeezes a cycle of the pattern that each index picks, from 0, into its step.
---```lua
---squeeze('0 1 0 [1 1]', {s'bd sn', s'hh*3'})
---```
---@param indices neap.Numbers
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(indices: neap.Numbers, ...: neap.Patternable): neap.Pattern
function neap.squeeze(indices, patterns) end

---Squeezes a cycle of the pattern that each index picks, from 0, into its step.
---```lua
---squeeze('0 1 0 [1 1]', {s'bd sn', s'hh*3'})
---```
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Patternable): neap.Pattern
function Pattern:squeeze(patterns) end

---Cuts each cycle into n slices, and plays them by number, from 0.
---```lua
---bite(4, '0 2*2 1 3', s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param indices neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers, indices: neap.Numbers): neap.Transform
function neap.bite(n, indices, p) end

---Cuts each cycle into n slices, and plays them by number, from 0.
---```lua
---bite(4, '0 2*2 1 3', s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param indices neap.Numbers
---@return neap.Pattern
function Pattern:bite(n, indices) end

---Like `bite`, and changes the samples' speed along with that of their slice.
---```lua
---chew(4, '0 2*2 1 3', s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param indices neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers, indices: neap.Numbers): neap.Transform
function neap.chew(n, indices, p) end

---Like `bite`, and changes the samples' speed along with that of their slice.
---```lua
---chew(4, '0 2*2 1 3', s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param indices neap.Numbers
---@return neap.Pattern
function Pattern:chew(n, indices) end

---Cuts so many cycles of `p` into n sections, where and as `from` numbers them, and plays them by number as `to` says.
---```lua
---fit_(1, 2, '0 1', '1 0 0', s'bd sn hh cp')
---```
---@param cycles neap.Numbers
---@param n neap.Numbers
---@param from neap.Numbers
---@param to neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers, n: neap.Numbers, from: neap.Numbers, to: neap.Numbers): neap.Transform
function neap.fit_(cycles, n, from, to, p) end

---Cuts so many cycles of `p` into n sections, where and as `from` numbers them, and plays them by number as `to` says.
---```lua
---fit_(1, 2, '0 1', '1 0 0', s'bd sn hh cp')
---```
---@param cycles neap.Numbers
---@param n neap.Numbers
---@param from neap.Numbers
---@param to neap.Numbers
---@return neap.Pattern
function Pattern:fit_(cycles, n, from, to) end

---Transforms the events that have the given controls.
---```lua
---fix(speed(2), s'hh', s'bd hh sn hh')
---```
---@param f neap.Transform|neap.Pattern|table
---@param controls neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table, controls: neap.Patternable): neap.Transform
function neap.fix(f, controls, p) end

---Transforms the events that have the given controls.
---```lua
---fix(speed(2), s'hh', s'bd hh sn hh')
---```
---@param f neap.Transform|neap.Pattern|table
---@param controls neap.Patternable
---@return neap.Pattern
function Pattern:fix(f, controls) end

---Transforms the events that do not have the given controls.
---```lua
---unfix(speed(2), s'hh', s'bd hh sn hh')
---```
---@param f neap.Transform|neap.Pattern|table
---@param controls neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table, controls: neap.Patternable): neap.Transform
function neap.unfix(f, controls, p) end

---Transforms the events that do not have the given controls.
---```lua
---unfix(speed(2), s'hh', s'bd hh sn hh')
---```
---@param f neap.Transform|neap.Pattern|table
---@param controls neap.Patternable
---@return neap.Pattern
function Pattern:unfix(f, controls) end

---Applies `f` to the events that have the given controls, and `g` to the others.
---```lua
---contrast(speed(2), crush(4), s'hh', s'bd hh sn hh')
---```
---@param f neap.Transform|neap.Pattern|table
---@param g neap.Transform|neap.Pattern|table
---@param controls neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table, g: neap.Transform|neap.Pattern|table, controls: neap.Patternable): neap.Transform
function neap.contrast(f, g, controls, p) end

---Applies `f` to the events that have the given controls, and `g` to the others.
---```lua
---contrast(speed(2), crush(4), s'hh', s'bd hh sn hh')
---```
---@param f neap.Transform|neap.Pattern|table
---@param g neap.Transform|neap.Pattern|table
---@param controls neap.Patternable
---@return neap.Pattern
function Pattern:contrast(f, g, controls) end

---Like `contrast`, where `test` compares each given value with the event's.
---```lua
---contrastBy(function(a, b) return a >= b end, pan(0), pan(1), n(2), n'0 2 4')
---```
---@param test function
---@param f neap.Transform|neap.Pattern|table
---@param g neap.Transform|neap.Pattern|table
---@param controls neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(test: function, f: neap.Transform|neap.Pattern|table, g: neap.Transform|neap.Pattern|table, controls: neap.Patternable): neap.Transform
function neap.contrastBy(test, f, g, controls, p) end

---Like `contrast`, where `test` compares each given value with the event's.
---```lua
---contrastBy(function(a, b) return a >= b end, pan(0), pan(1), n(2), n'0 2 4')
---```
---@param test function
---@param f neap.Transform|neap.Pattern|table
---@param g neap.Transform|neap.Pattern|table
---@param controls neap.Patternable
---@return neap.Pattern
function Pattern:contrastBy(test, f, g, controls) end

---Transforms the events whose controls lie in the given ranges, ends included.
---```lua
---fixRange(crush(4), {note = {0, 7}}, note'1 12 7 11':s'arpy')
---```
---@param f neap.Transform|neap.Pattern|table
---@param ranges table<string, any[]>
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table, ranges: table<string, any[]>): neap.Transform
function neap.fixRange(f, ranges, p) end

---Transforms the events whose controls lie in the given ranges, ends included.
---```lua
---fixRange(crush(4), {note = {0, 7}}, note'1 12 7 11':s'arpy')
---```
---@param f neap.Transform|neap.Pattern|table
---@param ranges table<string, any[]>
---@return neap.Pattern
function Pattern:fixRange(f, ranges) end

---Transforms the events that `fixRange` leaves alone.
---```lua
---unfixRange(crush(4), {note = {0, 7}}, note'1 12 7 11':s'arpy')
---```
---@param f neap.Transform|neap.Pattern|table
---@param ranges table<string, any[]>
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table, ranges: table<string, any[]>): neap.Transform
function neap.unfixRange(f, ranges, p) end

---Transforms the events that `fixRange` leaves alone.
---```lua
---unfixRange(crush(4), {note = {0, 7}}, note'1 12 7 11':s'arpy')
---```
---@param f neap.Transform|neap.Pattern|table
---@param ranges table<string, any[]>
---@return neap.Pattern
function Pattern:unfixRange(f, ranges) end

---Applies `f` to the events whose controls lie in the ranges, and `g` to the others.
---```lua
---contrastRange(pan(0), pan(1), {note = {0, 7}}, note'1 12 7 11':s'arpy')
---```
---@param f neap.Transform|neap.Pattern|table
---@param g neap.Transform|neap.Pattern|table
---@param ranges table<string, any[]>
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table, g: neap.Transform|neap.Pattern|table, ranges: table<string, any[]>): neap.Transform
function neap.contrastRange(f, g, ranges, p) end

---Applies `f` to the events whose controls lie in the ranges, and `g` to the others.
---```lua
---contrastRange(pan(0), pan(1), {note = {0, 7}}, note'1 12 7 11':s'arpy')
---```
---@param f neap.Transform|neap.Pattern|table
---@param g neap.Transform|neap.Pattern|table
---@param ranges table<string, any[]>
---@return neap.Pattern
function Pattern:contrastRange(f, g, ranges) end

---Drops half of the events at random.
---```lua
---degrade(s'hh*16')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.degrade(p) end

---Drops half of the events at random.
---```lua
---degrade(s'hh*16')
---```
---@return neap.Pattern
function Pattern:degrade() end

---Drops events at random, with odds from 0 to 1.
---```lua
---degradeBy(0.25, s'hh*16')
---```
---@param odds neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(odds: neap.Numbers): neap.Transform
function neap.degradeBy(odds, p) end

---Drops events at random, with odds from 0 to 1.
---```lua
---degradeBy(0.25, s'hh*16')
---```
---@param odds neap.Numbers
---@return neap.Pattern
function Pattern:degradeBy(odds) end

---Keeps just the events that `degradeBy` drops.
---```lua
---unDegradeBy(0.25, s'hh*16')
---```
---@param odds neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(odds: neap.Numbers): neap.Transform
function neap.unDegradeBy(odds, p) end

---Keeps just the events that `degradeBy` drops.
---```lua
---unDegradeBy(0.25, s'hh*16')
---```
---@param odds neap.Numbers
---@return neap.Pattern
function Pattern:unDegradeBy(odds) end

---Like `degradeBy`, with the same luck for n cycles in a row.
---```lua
---degradeOverBy(4, 0.5, s'hh*16')
---```
---@param n neap.Numbers
---@param odds neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers, odds: neap.Numbers): neap.Transform
function neap.degradeOverBy(n, odds, p) end

---Like `degradeBy`, with the same luck for n cycles in a row.
---```lua
---degradeOverBy(4, 0.5, s'hh*16')
---```
---@param n neap.Numbers
---@param odds neap.Numbers
---@return neap.Pattern
function Pattern:degradeOverBy(n, odds) end

---Drops fewer and fewer events over so many cycles from cycle 0.
---```lua
---fadeIn(4, s'hh*16')
---```
---@param cycles neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers): neap.Transform
function neap.fadeIn(cycles, p) end

---Drops fewer and fewer events over so many cycles from cycle 0.
---```lua
---fadeIn(4, s'hh*16')
---```
---@param cycles neap.Numbers
---@return neap.Pattern
function Pattern:fadeIn(cycles) end

---Drops more and more events over so many cycles from cycle 0.
---```lua
---fadeOut(4, s'hh*16')
---```
---@param cycles neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers): neap.Transform
function neap.fadeOut(cycles, p) end

---Drops more and more events over so many cycles from cycle 0.
---```lua
---fadeOut(4, s'hh*16')
---```
---@param cycles neap.Numbers
---@return neap.Pattern
function Pattern:fadeOut(cycles) end

---Like `fadeIn`, from any cycle.
---```lua
---fadeInFrom(0.5, 2, s'hh*16')
---```
---@param from neap.Numbers
---@param cycles neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, cycles: neap.Numbers): neap.Transform
function neap.fadeInFrom(from, cycles, p) end

---Like `fadeIn`, from any cycle.
---```lua
---fadeInFrom(0.5, 2, s'hh*16')
---```
---@param from neap.Numbers
---@param cycles neap.Numbers
---@return neap.Pattern
function Pattern:fadeInFrom(from, cycles) end

---Like `fadeOut`, from any cycle.
---```lua
---fadeOutFrom(2, 4, s'hh*16')
---```
---@param from neap.Numbers
---@param cycles neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(from: neap.Numbers, cycles: neap.Numbers): neap.Transform
function neap.fadeOutFrom(from, cycles, p) end

---Like `fadeOut`, from any cycle.
---```lua
---fadeOutFrom(2, 4, s'hh*16')
---```
---@param from neap.Numbers
---@param cycles neap.Numbers
---@return neap.Pattern
function Pattern:fadeOutFrom(from, cycles) end

---Picks events at random, with odds from 0 to 1, and transforms them.
---```lua
---sometimesBy(0.3, speed(2), s'hh*8')
---```
---@param odds neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(odds: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.sometimesBy(odds, f, p) end

---Picks events at random, with odds from 0 to 1, and transforms them.
---```lua
---sometimesBy(0.3, speed(2), s'hh*8')
---```
---@param odds neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:sometimesBy(odds, f) end

---Transforms half of the events at random.
---```lua
---sometimes(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.sometimes(f, p) end

---Transforms half of the events at random.
---```lua
---sometimes(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:sometimes(f) end

---Transforms three events in four at random.
---```lua
---often(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.often(f, p) end

---Transforms three events in four at random.
---```lua
---often(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:often(f) end

---Transforms one event in four at random.
---```lua
---rarely(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.rarely(f, p) end

---Transforms one event in four at random.
---```lua
---rarely(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:rarely(f) end

---Transforms nine events in ten at random.
---```lua
---almostAlways(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.almostAlways(f, p) end

---Transforms nine events in ten at random.
---```lua
---almostAlways(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:almostAlways(f) end

---Transforms one event in ten at random.
---```lua
---almostNever(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.almostNever(f, p) end
neap.almostNever_ = neap.almostNever

---Transforms one event in ten at random.
---```lua
---almostNever(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:almostNever(f) end
Pattern.almostNever_ = Pattern.almostNever

---Transforms every event.
---```lua
---always(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.always(f, p) end

---Transforms every event.
---```lua
---always(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:always(f) end

---Transforms no event.
---```lua
---never(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.never(f, p) end

---Transforms no event.
---```lua
---never(speed(2), s'hh*8')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:never(f) end

---Like `sometimesBy`, but transforms the pattern first and then picks events from it.
---```lua
---sometimesBy_(0.3, fast(2), s'bd sn hh cp')
---```
---@param odds neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(odds: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.sometimesBy_(odds, f, p) end

---Like `sometimesBy`, but transforms the pattern first and then picks events from it.
---```lua
---sometimesBy_(0.3, fast(2), s'bd sn hh cp')
---```
---@param odds neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:sometimesBy_(odds, f) end

---`sometimesBy_` with odds of 0.5.
---```lua
---sometimes_(fast(2), s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.sometimes_(f, p) end

---`sometimesBy_` with odds of 0.5.
---```lua
---sometimes_(fast(2), s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:sometimes_(f) end

---`sometimesBy_` with odds of 0.75.
---```lua
---often_(fast(2), s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.often_(f, p) end

---`sometimesBy_` with odds of 0.75.
---```lua
---often_(fast(2), s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:often_(f) end

---`sometimesBy_` with odds of 0.25.
---```lua
---rarely_(fast(2), s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.rarely_(f, p) end

---`sometimesBy_` with odds of 0.25.
---```lua
---rarely_(fast(2), s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:rarely_(f) end

---`sometimesBy_` with odds of 0.9.
---```lua
---almostAlways_(fast(2), s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.almostAlways_(f, p) end

---`sometimesBy_` with odds of 0.9.
---```lua
---almostAlways_(fast(2), s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:almostAlways_(f) end

---Transforms whole cycles at random, with odds from 0 to 1.
---```lua
---someCyclesBy(0.25, fast(2), s'bd sn')
---```
---@param odds neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(odds: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.someCyclesBy(odds, f, p) end
neap.somecyclesBy = neap.someCyclesBy

---Transforms whole cycles at random, with odds from 0 to 1.
---```lua
---someCyclesBy(0.25, fast(2), s'bd sn')
---```
---@param odds neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:someCyclesBy(odds, f) end
Pattern.somecyclesBy = Pattern.someCyclesBy

---Transforms half of the cycles at random.
---```lua
---someCycles(fast(2), s'bd sn')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.someCycles(f, p) end
neap.somecycles = neap.someCycles

---Transforms half of the cycles at random.
---```lua
---someCycles(fast(2), s'bd sn')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:someCycles(f) end
Pattern.somecycles = Pattern.someCycles

---Cuts each cycle into n slices, and plays each once, in a random order.
---```lua
---shuffle(4, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers): neap.Transform
function neap.shuffle(n, p) end

---Cuts each cycle into n slices, and plays each once, in a random order.
---```lua
---shuffle(4, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@return neap.Pattern
function Pattern:shuffle(n) end

---Cuts each cycle into n slices, and plays n at random, so that some may repeat.
---```lua
---scramble(4, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers): neap.Transform
function neap.scramble(n, p) end

---Cuts each cycle into n slices, and plays n at random, so that some may repeat.
---```lua
---scramble(4, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@return neap.Pattern
function Pattern:scramble(n) end

---Plays the pattern n times a cycle, each time for a random length.
---```lua
---stripe(3, s'bd sn')
---```
---@param n neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers): neap.Transform
function neap.stripe(n, p) end

---Plays the pattern n times a cycle, each time for a random length.
---```lua
---stripe(3, s'bd sn')
---```
---@param n neap.Numbers
---@return neap.Pattern
function Pattern:stripe(n) end

---Like `stripe`, over n cycles.
---```lua
---slowstripe(3, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(n: neap.Numbers): neap.Transform
function neap.slowstripe(n, p) end

---Like `stripe`, over n cycles.
---```lua
---slowstripe(3, s'bd sn hh cp')
---```
---@param n neap.Numbers
---@return neap.Pattern
function Pattern:slowstripe(n) end

---Joins patterns into one cycle, so that all their steps are equally long.
---```lua
---stepcat(s'bd hh hh', s'sn hh')
---```
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(...: neap.Patternable): neap.Pattern
function neap.stepcat(patterns) end

---Joins patterns into one cycle, so that all their steps are equally long.
---```lua
---stepcat(s'bd hh hh', s'sn hh')
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Patternable): neap.Pattern
function Pattern:stepcat() end

---Like `stepcat`, going round the groups and taking the next pattern of each.
---```lua
---pace(8, stepalt{{s'bd hh', s'bd'}, {s'sn hh'}})
---```
---@param groups ((neap.Patternable)[])[]
---@return neap.Pattern
---@overload fun(...: (neap.Patternable)[]): neap.Pattern
function neap.stepalt(groups) end

---Like `stepcat`, going round the groups and taking the next pattern of each.
---```lua
---pace(8, stepalt{{s'bd hh', s'bd'}, {s'sn hh'}})
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: (neap.Patternable)[]): neap.Pattern
function Pattern:stepalt() end

---Flattens a pattern of patterns by playing each cycle's one after another, each as wide as its steps.
---```lua
---stepJoin(fastcat(pure(s'bd sn cp'), pure(s'hh')))
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.stepJoin(p) end

---Flattens a pattern of patterns by playing each cycle's one after another, each as wide as its steps.
---```lua
---stepJoin(fastcat(pure(s'bd sn cp'), pure(s'hh')))
---```
---@return neap.Pattern
function Pattern:stepJoin() end

---Silence without steps, which unlike `silence` takes no room in `stepcat`.
---```lua
---stepcat(s'bd sn', nothing, s'hh')
---```
---@type neap.Pattern
neap.nothing = nil

---Plays a pattern at so many of its steps a cycle.
---```lua
---pace(4, s'bd sn hh cp lt')
---```
---@param steps neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(steps: neap.Numbers): neap.Transform
function neap.pace(steps, p) end

---Plays a pattern at so many of its steps a cycle.
---```lua
---pace(4, s'bd sn hh cp lt')
---```
---@param steps neap.Numbers
---@return neap.Pattern
function Pattern:pace(steps) end

---Keeps so many steps from the start, or if negative from the end.
---```lua
---steptake('1 2 3', s'bd sn hh cp')
---```
---@param steps neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(steps: neap.Numbers): neap.Transform
function neap.steptake(steps, p) end

---Keeps so many steps from the start, or if negative from the end.
---```lua
---steptake('1 2 3', s'bd sn hh cp')
---```
---@param steps neap.Numbers
---@return neap.Pattern
function Pattern:steptake(steps) end

---Drops so many steps from the end, or if negative from the start.
---```lua
---stepdrop('0 1 2', s'bd sn hh cp')
---```
---@param steps neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(steps: neap.Numbers): neap.Transform
function neap.stepdrop(steps, p) end

---Drops so many steps from the end, or if negative from the start.
---```lua
---stepdrop('0 1 2', s'bd sn hh cp')
---```
---@param steps neap.Numbers
---@return neap.Pattern
function Pattern:stepdrop(steps) end

---Multiplies the steps that a pattern counts as, and so its room in `stepcat`.
---```lua
---stepcat(expand(2, s'bd sn'), s'hh hh')
---```
---@param factor neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(factor: neap.Numbers): neap.Transform
function neap.expand(factor, p) end

---Multiplies the steps that a pattern counts as, and so its room in `stepcat`.
---```lua
---stepcat(expand(2, s'bd sn'), s'hh hh')
---```
---@param factor neap.Numbers
---@return neap.Pattern
function Pattern:expand(factor) end

---Divides the steps that a pattern counts as, and so its room in `stepcat`.
---```lua
---stepcat(s'bd sn', contract(2, s'hh hh'))
---```
---@param factor neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(factor: neap.Numbers): neap.Transform
function neap.contract(factor, p) end

---Divides the steps that a pattern counts as, and so its room in `stepcat`.
---```lua
---stepcat(s'bd sn', contract(2, s'hh hh'))
---```
---@param factor neap.Numbers
---@return neap.Pattern
function Pattern:contract(factor) end

---Repeats a pattern so many times, and multiplies its steps to match.
---```lua
---stepcat(extend(2, s'bd hh'), s'sn')
---```
---@param factor neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(factor: neap.Numbers): neap.Transform
function neap.extend(factor, p) end

---Repeats a pattern so many times, and multiplies its steps to match.
---```lua
---stepcat(extend(2, s'bd hh'), s'sn')
---```
---@param factor neap.Numbers
---@return neap.Pattern
function Pattern:extend(factor) end

---A signal that picks among the values at random.
---```lua
---s'arpy*8':note(choose{0, 3, 7})
---```
---@param values (any)[]
---@return neap.Pattern
---@overload fun(...: any): neap.Pattern
function neap.choose(values) end

---A signal that picks among the values at random.
---```lua
---s'arpy*8':note(choose{0, 3, 7})
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any): neap.Pattern
function Pattern:choose() end

---Picks among the values by a pattern that runs from 0 up to 1.
---```lua
---s'arpy*8':note(chooseBy(saw, {0, 3, 7}))
---```
---@param levels neap.Numbers
---@param values (any)[]
---@return neap.Pattern
---@overload fun(levels: neap.Numbers, ...: any): neap.Pattern
function neap.chooseBy(levels, values) end

---Picks among the values by a pattern that runs from 0 up to 1.
---```lua
---s'arpy*8':note(chooseBy(saw, {0, 3, 7}))
---```
---@param values (any)[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any): neap.Pattern
function Pattern:chooseBy(values) end

---Picks one of the values for each cycle.
---```lua
---s(cycleChoose{'bd', 'sn', 'cp'})
---```
---@param values (any)[]
---@return neap.Pattern
---@overload fun(...: any): neap.Pattern
function neap.cycleChoose(values) end

---Picks one of the values for each cycle.
---```lua
---s(cycleChoose{'bd', 'sn', 'cp'})
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any): neap.Pattern
function Pattern:cycleChoose() end

---Like `choose`, from `{value, weight}` pairs.
---```lua
---s'arpy*8':note(wchoose{{0, 3}, {7, 1}})
---```
---@param choices (any[])[]
---@return neap.Pattern
---@overload fun(...: any[]): neap.Pattern
function neap.wchoose(choices) end

---Like `choose`, from `{value, weight}` pairs.
---```lua
---s'arpy*8':note(wchoose{{0, 3}, {7, 1}})
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any[]): neap.Pattern
function Pattern:wchoose() end

---Like `chooseBy`, from `{value, weight}` pairs.
---```lua
---s'arpy*8':note(wchooseBy(saw, {{0, 3}, {7, 1}}))
---```
---@param levels neap.Numbers
---@param choices (any[])[]
---@return neap.Pattern
---@overload fun(levels: neap.Numbers, ...: any[]): neap.Pattern
function neap.wchooseBy(levels, choices) end

---Like `chooseBy`, from `{value, weight}` pairs.
---```lua
---s'arpy*8':note(wchooseBy(saw, {{0, 3}, {7, 1}}))
---```
---@param choices (any[])[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any[]): neap.Pattern
function Pattern:wchooseBy(choices) end

---Plays one of the patterns in each cycle, at random.
---```lua
---randcat(s'bd*2', s'sn hh cp')
---```
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(...: neap.Patternable): neap.Pattern
function neap.randcat(patterns) end

---Plays one of the patterns in each cycle, at random.
---```lua
---randcat(s'bd*2', s'sn hh cp')
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Patternable): neap.Pattern
function Pattern:randcat() end

---Like `randcat`, from `{pattern, weight}` pairs.
---```lua
---wrandcat{{s'bd*2', 3}, {s'sn hh cp', 1}}
---```
---@param choices (any[])[]
---@return neap.Pattern
---@overload fun(...: any[]): neap.Pattern
function neap.wrandcat(choices) end

---Like `randcat`, from `{pattern, weight}` pairs.
---```lua
---wrandcat{{s'bd*2', 3}, {s'sn hh cp', 1}}
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: any[]): neap.Pattern
function Pattern:wrandcat() end

---The numbers from 0 to `count` - 1, in a new order in each cycle.
---```lua
---note(randrun(8)):s'arpy'
---```
---@param count neap.Numbers
---@return neap.Pattern
function neap.randrun(count) end

---The numbers from 0 to `count` - 1, in a new order in each cycle.
---```lua
---note(randrun(8)):s'arpy'
---```
---@return neap.Pattern
function Pattern:randrun() end

---Walks through states, numbered from 0, beginning at `start` in each cycle. Each state has a row of weights for which comes next.
---```lua
---n(markovPat(8, 0, {{0.1, 0.9}, {0.6, 0.4}})):s'drum'
---```
---@param steps neap.Numbers
---@param start neap.Numbers
---@param rows ((number|string)[])[]
---@return neap.Pattern
---@overload fun(steps: neap.Numbers, start: neap.Numbers, ...: (number|string)[]): neap.Pattern
function neap.markovPat(steps, start, rows) end

---Walks through states, numbered from 0, beginning at `start` in each cycle. Each state has a row of weights for which comes next.
---```lua
---n(markovPat(8, 0, {{0.1, 0.9}, {0.6, 0.4}})):s'drum'
---```
---@param start neap.Numbers
---@param rows ((number|string)[])[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, start: neap.Numbers, ...: (number|string)[]): neap.Pattern
function Pattern:markovPat(start, rows) end

---Plays two patterns at the same time.
---```lua
---overlay(s'bd sn', s'hh*8')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.overlay(other, p) end

---Plays two patterns at the same time.
---```lua
---overlay(s'bd sn', s'hh*8')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:overlay(other) end

---Plays a pattern together with a changed copy.
---```lua
---superimpose(fast(2), s'bd sn')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.superimpose(f, p) end

---Plays a pattern together with a changed copy.
---```lua
---superimpose(fast(2), s'bd sn')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:superimpose(f) end

---Plays a copy of the pattern through each of the transforms, all together.
---```lua
---layer({rev, fast(2)}, s'bd sn hh')
---```
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(transforms: (neap.Transform|neap.Pattern|table)[]): neap.Transform
function neap.layer(transforms, p) end

---Plays a copy of the pattern through each of the transforms, all together.
---```lua
---layer({rev, fast(2)}, s'bd sn hh')
---```
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@return neap.Pattern
function Pattern:layer(transforms) end

---Plays a pattern on the left, and a changed copy on the right.
---```lua
---jux(rev, s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.jux(f, p) end

---Plays a pattern on the left, and a changed copy on the right.
---```lua
---jux(rev, s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:jux(f) end

---Like `jux`, with the two sides `width` apart, from 0 to 1.
---```lua
---juxBy(0.5, rev, s'bd sn hh cp')
---```
---@param width neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(width: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.juxBy(width, f, p) end

---Like `jux`, with the two sides `width` apart, from 0 to 1.
---```lua
---juxBy(0.5, rev, s'bd sn hh cp')
---```
---@param width neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:juxBy(width, f) end

---Like `jux`, where each sound cuts off the one before it on its side.
---```lua
---juxcut(rev, s'bev sn cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.juxcut(f, p) end

---Like `jux`, where each sound cuts off the one before it on its side.
---```lua
---juxcut(rev, s'bev sn cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:juxcut(f) end

---Like `jux`, for opposite corners of four speakers.
---```lua
---jux4(rev, s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.jux4(f, p) end

---Like `jux`, for opposite corners of four speakers.
---```lua
---jux4(rev, s'bd sn hh cp')
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:jux4(f) end

---Like `layer`, with the copies spread from left to right.
---```lua
---jux_({id, rev, fast(2)}, s'bd sn hh')
---```
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(transforms: (neap.Transform|neap.Pattern|table)[]): neap.Transform
function neap.jux_(transforms, p) end

---Like `layer`, with the copies spread from left to right.
---```lua
---jux_({id, rev, fast(2)}, s'bd sn hh')
---```
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@return neap.Pattern
function Pattern:jux_(transforms) end

---Like `jux_`, with a `cut` group for each copy.
---```lua
---juxcut_({id, rev, fast(2)}, s'bd sn hh')
---```
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(transforms: (neap.Transform|neap.Pattern|table)[]): neap.Transform
function neap.juxcut_(transforms, p) end

---Like `jux_`, with a `cut` group for each copy.
---```lua
---juxcut_({id, rev, fast(2)}, s'bd sn hh')
---```
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@return neap.Pattern
function Pattern:juxcut_(transforms) end

---Spreads copies evenly over the cycle and over the speakers.
---```lua
---spin(3, s'bd sn hh cp')
---```
---@param copies neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(copies: neap.Numbers): neap.Transform
function neap.spin(copies, p) end

---Spreads copies evenly over the cycle and over the speakers.
---```lua
---spin(3, s'bd sn hh cp')
---```
---@param copies neap.Numbers
---@return neap.Pattern
function Pattern:spin(copies) end

---Stacks the patterns under controls that are slowed over so many cycles, each pattern at another point of them.
---```lua
---weave(4, pan(sine), {s'bd*2', s'hh*4', s'~ cp'})
---```
---@param cycles neap.Numbers
---@param controls neap.Patternable
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers, controls: neap.Patternable, ...: neap.Patternable): neap.Pattern
function neap.weave(cycles, controls, patterns) end

---Stacks the patterns under controls that are slowed over so many cycles, each pattern at another point of them.
---```lua
---weave(4, pan(sine), {s'bd*2', s'hh*4', s'~ cp'})
---```
---@param controls neap.Patternable
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, controls: neap.Patternable, ...: neap.Patternable): neap.Pattern
function Pattern:weave(controls, patterns) end

---Slows `p` over so many cycles and stacks transforms of it, each at another point.
---```lua
---weaveWith(2, s'bd sn hh cp', {fast(2), speed(2)})
---```
---@param cycles neap.Numbers
---@param p neap.Patternable
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers, p: neap.Patternable, ...: neap.Transform|neap.Pattern|table): neap.Pattern
function neap.weaveWith(cycles, p, transforms) end
neap.weave_ = neap.weaveWith

---Slows `p` over so many cycles and stacks transforms of it, each at another point.
---```lua
---weaveWith(2, s'bd sn hh cp', {fast(2), speed(2)})
---```
---@param p neap.Patternable
---@param transforms (neap.Transform|neap.Pattern|table)[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, p: neap.Patternable, ...: neap.Transform|neap.Pattern|table): neap.Pattern
function Pattern:weaveWith(p, transforms) end
Pattern.weave_ = Pattern.weaveWith

---Plays two patterns with a distortion that moves from one to the other over 16 cycles. With a list alone, it is `cat`.
---```lua
---interlace(s'bd sn', s'hh*4')
---```
---@param first (neap.Patternable)[]
---@param second? neap.Patternable
---@return neap.Pattern
function neap.interlace(first, second) end

---Plays two patterns with a distortion that moves from one to the other over 16 cycles. With a list alone, it is `cat`.
---```lua
---interlace(s'bd sn', s'hh*4')
---```
---@param second? neap.Patternable
---@return neap.Pattern
function Pattern:interlace(second) end

---Stacks the patterns and sets the controls on each, from another point of their cycle.
---```lua
---stackwith(pan'0 1', {s'bd*2', s'hh*4'})
---```
---@param controls neap.Patternable
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(controls: neap.Patternable, ...: neap.Patternable): neap.Pattern
function neap.stackwith(controls, patterns) end

---Stacks the patterns and sets the controls on each, from another point of their cycle.
---```lua
---stackwith(pan'0 1', {s'bd*2', s'hh*4'})
---```
---@param patterns (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Patternable): neap.Pattern
function Pattern:stackwith(patterns) end

---Cuts two patterns into threads, and plays them over and under each other as in plain cloth.
---```lua
---tabby(4, s'bd sn hh cp', note'0 1 2 3':s'arpy')
---```
---@param threads neap.Numbers
---@param warp neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(threads: neap.Numbers, warp: neap.Patternable): neap.Transform
function neap.tabby(threads, warp, p) end

---Cuts two patterns into threads, and plays them over and under each other as in plain cloth.
---```lua
---tabby(4, s'bd sn hh cp', note'0 1 2 3':s'arpy')
---```
---@param threads neap.Numbers
---@param warp neap.Patternable
---@return neap.Pattern
function Pattern:tabby(threads, warp) end

---Plays a pattern together with a later, changed copy.
---```lua
---off(1/8, add(n(7)), n'0 3 5':s'superpiano')
---```
---@param time neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(time: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.off(time, f, p) end

---Plays a pattern together with a later, changed copy.
---```lua
---off(1/8, add(n(7)), n'0 3 5':s'superpiano')
---```
---@param time neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:off(time, f) end

---Plays a pattern together with a later copy that has `amount` added.
---```lua
---n(offadd(1/8, 7, '0 3 5')):s'superpiano'
---```
---@param time neap.Numbers
---@param amount neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(time: neap.Numbers, amount: neap.Patternable): neap.Transform
function neap.offadd(time, amount, p) end

---Plays a pattern together with a later copy that has `amount` added.
---```lua
---n(offadd(1/8, 7, '0 3 5')):s'superpiano'
---```
---@param time neap.Numbers
---@param amount neap.Patternable
---@return neap.Pattern
function Pattern:offadd(time, amount) end

---Plays each event `count` times, `time` apart.
---```lua
---stutter(3, 1/16, s'bd sn')
---```
---@param count neap.Numbers
---@param time neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, time: neap.Numbers): neap.Transform
function neap.stutter(count, time, p) end

---Plays each event `count` times, `time` apart.
---```lua
---stutter(3, 1/16, s'bd sn')
---```
---@param count neap.Numbers
---@param time neap.Numbers
---@return neap.Pattern
function Pattern:stutter(count, time) end

---Like `stutter`, with the gain multiplied by `feedback` at each repeat.
---```lua
---echo(4, 1/8, 0.8, s'bd sn')
---```
---@param count neap.Numbers
---@param time neap.Numbers
---@param feedback neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, time: neap.Numbers, feedback: neap.Numbers): neap.Transform
function neap.echo(count, time, feedback, p) end

---Like `stutter`, with the gain multiplied by `feedback` at each repeat.
---```lua
---echo(4, 1/8, 0.8, s'bd sn')
---```
---@param count neap.Numbers
---@param time neap.Numbers
---@param feedback neap.Numbers
---@return neap.Pattern
function Pattern:echo(count, time, feedback) end

---Like `stutter`, with the gain falling evenly towards `feedback`.
---```lua
---stut(4, 0.5, 1/8, s'bd sn')
---```
---@param count neap.Numbers
---@param feedback neap.Numbers
---@param time neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, feedback: neap.Numbers, time: neap.Numbers): neap.Transform
function neap.stut(count, feedback, time, p) end

---Like `stutter`, with the gain falling evenly towards `feedback`.
---```lua
---stut(4, 0.5, 1/8, s'bd sn')
---```
---@param count neap.Numbers
---@param feedback neap.Numbers
---@param time neap.Numbers
---@return neap.Pattern
function Pattern:stut(count, feedback, time) end

---Like `stutter`, with `f` applied once more at each repeat.
---```lua
---echoWith(3, 1/8, add(n(5)), n'0 3':s'superpiano')
---```
---@param count neap.Numbers
---@param time neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, time: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.echoWith(count, time, f, p) end
neap.stutWith = neap.echoWith
neap.stut_ = neap.echoWith

---Like `stutter`, with `f` applied once more at each repeat.
---```lua
---echoWith(3, 1/8, add(n(5)), n'0 3':s'superpiano')
---```
---@param count neap.Numbers
---@param time neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:echoWith(count, time, f) end
Pattern.stutWith = Pattern.echoWith
Pattern.stut_ = Pattern.echoWith

---Divides each event into `count`, with `f` applied once more to each.
---```lua
---plyWith(3, mul(gain(0.8)), s'bd sn')
---```
---@param count neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.plyWith(count, f, p) end

---Divides each event into `count`, with `f` applied once more to each.
---```lua
---plyWith(3, mul(gain(0.8)), s'bd sn')
---```
---@param count neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:plyWith(count, f) end

---Adds quiet, short and higher copies after each sound, like a drummer's ghost notes.
---```lua
---ghost(s'~ sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.ghost(p) end

---Adds quiet, short and higher copies after each sound, like a drummer's ghost notes.
---```lua
---ghost(s'~ sn')
---```
---@return neap.Pattern
function Pattern:ghost() end

---Like `ghost`, with the copies 1.5, 2.5 and 4 times `time` later; `ghost` uses 1/8.
---```lua
---ghost_(1/16, s'~ sn')
---```
---@param time neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(time: neap.Numbers): neap.Transform
function neap.ghost_(time, p) end

---Like `ghost`, with the copies 1.5, 2.5 and 4 times `time` later; `ghost` uses 1/8.
---```lua
---ghost_(1/16, s'~ sn')
---```
---@param time neap.Numbers
---@return neap.Pattern
function Pattern:ghost_(time) end

---Like `ghost_`, with `f` making the copies.
---```lua
---ghostWith(1/16, mul(gain(0.7)), s'~ sn')
---```
---@param time neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(time: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.ghostWith(time, f, p) end
neap.ghost__ = neap.ghostWith

---Like `ghost_`, with `f` making the copies.
---```lua
---ghostWith(1/16, mul(gain(0.7)), s'~ sn')
---```
---@param time neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:ghostWith(time, f) end
Pattern.ghost__ = Pattern.ghostWith

---Applies `f` once more in each cycle, and starts afresh after so many.
---```lua
---soak(4, fast(2), s'bd sn')
---```
---@param cycles neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.soak(cycles, f, p) end

---Applies `f` once more in each cycle, and starts afresh after so many.
---```lua
---soak(4, fast(2), s'bd sn')
---```
---@param cycles neap.Numbers
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:soak(cycles, f) end

---Like `soak`, where each cycle is `combine` of the cycle before and the new pattern.
---```lua
---snowball(4, overlay, late(1/8), s'bd sn')
---```
---@param cycles integer|string
---@param combine function
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(cycles: integer|string, combine: function, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.snowball(cycles, combine, f, p) end

---Like `soak`, where each cycle is `combine` of the cycle before and the new pattern.
---```lua
---snowball(4, overlay, late(1/8), s'bd sn')
---```
---@param cycles integer|string
---@param combine function
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:snowball(cycles, combine, f) end

---Cuts each sound into so many pieces, which play in turn during its event.
---```lua
---chop(8, s'breaks125'):rev()
---```
---@param count neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers): neap.Transform
function neap.chop(count, p) end

---Cuts each sound into so many pieces, which play in turn during its event.
---```lua
---chop(8, s'breaks125'):rev()
---```
---@param count neap.Numbers
---@return neap.Pattern
function Pattern:chop(count) end

---Cuts each sound into 32 pieces, and plays each cycle of those backwards.
---```lua
---every(2, scratch, s'breaks125')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.scratch(p) end

---Cuts each sound into 32 pieces, and plays each cycle of those backwards.
---```lua
---every(2, scratch, s'breaks125')
---```
---@return neap.Pattern
function Pattern:scratch() end

---Like `chop`, silent in every other of `count` steps a cycle. As in Tidal, `n` is 1 unless it is set.
---```lua
---gap(8, s'breaks125:0')
---```
---@param count neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers): neap.Transform
function neap.gap(count, p) end

---Like `chop`, silent in every other of `count` steps a cycle. As in Tidal, `n` is 1 unless it is set.
---```lua
---gap(8, s'breaks125:0')
---```
---@param count neap.Numbers
---@return neap.Pattern
function Pattern:gap(count) end

---Like `chop`, with a cycle of the controls spread over the pieces of each sound.
---```lua
---splat(4, speed'1 2', s'bev sn')
---```
---@param count neap.Numbers
---@param controls neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, controls: neap.Patternable): neap.Transform
function neap.splat(count, controls, p) end

---Like `chop`, with a cycle of the controls spread over the pieces of each sound.
---```lua
---splat(4, speed'1 2', s'bev sn')
---```
---@param count neap.Numbers
---@param controls neap.Patternable
---@return neap.Pattern
function Pattern:splat(count, controls) end

---Plays the pattern `count` times a cycle, with the next piece of every sample each time.
---```lua
---striate(4, s'numbers:0 numbers:1')
---```
---@param count neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers): neap.Transform
function neap.striate(count, p) end

---Plays the pattern `count` times a cycle, with the next piece of every sample each time.
---```lua
---striate(4, s'numbers:0 numbers:1')
---```
---@param count neap.Numbers
---@return neap.Pattern
function Pattern:striate(count) end

---Like `striate`, with pieces that are that share of the sample, and may overlap.
---```lua
---striateBy(16, 0.1, s'bev')
---```
---@param count neap.Numbers
---@param length neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, length: neap.Numbers): neap.Transform
function neap.striateBy(count, length, p) end
neap.striate_ = neap.striateBy

---Like `striate`, with pieces that are that share of the sample, and may overlap.
---```lua
---striateBy(16, 0.1, s'bev')
---```
---@param count neap.Numbers
---@param length neap.Numbers
---@return neap.Pattern
function Pattern:striateBy(count, length) end
Pattern.striate_ = Pattern.striateBy

---Like `striate`, with each piece played `loops` times.
---```lua
---striateL(8, 3, s'bev')
---```
---@param count neap.Numbers
---@param loops neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, loops: neap.Numbers): neap.Transform
function neap.striateL(count, loops, p) end

---Like `striate`, with each piece played `loops` times.
---```lua
---striateL(8, 3, s'bev')
---```
---@param count neap.Numbers
---@param loops neap.Numbers
---@return neap.Pattern
function Pattern:striateL(count, loops) end

---`striate`, slowed by another of the factors in each cycle.
---```lua
---smash(3, {1, 2}, s'ho ho:2 hc')
---```
---@param count neap.Numbers
---@param factors (neap.Numbers)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, factors: (neap.Numbers)[]): neap.Transform
function neap.smash(count, factors, p) end

---`striate`, slowed by another of the factors in each cycle.
---```lua
---smash(3, {1, 2}, s'ho ho:2 hc')
---```
---@param count neap.Numbers
---@param factors (neap.Numbers)[]
---@return neap.Pattern
function Pattern:smash(count, factors) end

---`chop`, slowed by another of the factors in each cycle.
---```lua
---smash_(3, {1, 2}, s'ho ho:2 hc')
---```
---@param count neap.Numbers
---@param factors (neap.Numbers)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, factors: (neap.Numbers)[]): neap.Transform
function neap.smash_(count, factors, p) end

---`chop`, slowed by another of the factors in each cycle.
---```lua
---smash_(3, {1, 2}, s'ho ho:2 hc')
---```
---@param count neap.Numbers
---@param factors (neap.Numbers)[]
---@return neap.Pattern
function Pattern:smash_(count, factors) end

---Cuts a sample into `count` slices, and plays those that `indexes` names, from 0, in its rhythm.
---```lua
---slice(8, '7 6 [5 5] 0', s'breaks125')
---```
---@param count neap.Numbers
---@param indexes neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, indexes: neap.Numbers): neap.Transform
function neap.slice(count, indexes, p) end

---Cuts a sample into `count` slices, and plays those that `indexes` names, from 0, in its rhythm.
---```lua
---slice(8, '7 6 [5 5] 0', s'breaks125')
---```
---@param count neap.Numbers
---@param indexes neap.Numbers
---@return neap.Pattern
function Pattern:slice(count, indexes) end

---Like `slice`, with each slice's speed changed so that it fills its step.
---```lua
---splice(8, '7 6 [5 5] 0', s'breaks125')
---```
---@param count neap.Numbers
---@param indexes neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers, indexes: neap.Numbers): neap.Transform
function neap.splice(count, indexes, p) end

---Like `slice`, with each slice's speed changed so that it fills its step.
---```lua
---splice(8, '7 6 [5 5] 0', s'breaks125')
---```
---@param count neap.Numbers
---@param indexes neap.Numbers
---@return neap.Pattern
function Pattern:splice(count, indexes) end

---Plays one of `count` slices of each sound, at random.
---```lua
---randslice(8, s'breaks125*4')
---```
---@param count neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(count: neap.Numbers): neap.Transform
function neap.randslice(count, p) end

---Plays one of `count` slices of each sound, at random.
---```lua
---randslice(8, s'breaks125*4')
---```
---@param count neap.Numbers
---@return neap.Pattern
function Pattern:randslice(count) end

---Sets `begin`, and an `end` that is `length` further on.
---```lua
---s'bev*8':grain(saw, 0.05)
---```
---@param begin neap.Numbers
---@param length neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.grain(begin, length, p) end

---Sets `begin`, and an `end` that is `length` further on.
---```lua
---s'bev*8':grain(saw, 0.05)
---```
---@param begin neap.Numbers
---@param length neap.Numbers
---@return neap.Pattern
function Pattern:grain(begin, length) end

---Joins names and numbers into words such as `bd:3`, in the rhythm of both.
---```lua
---s(samples('drum*4', run(4)))
---```
---@param names neap.Patternable
---@param indexes neap.Numbers
---@return neap.Pattern
function neap.samples(names, indexes) end
neap.samples_ = neap.samples

---Joins names and numbers into words such as `bd:3`, in the rhythm of both.
---```lua
---s(samples('drum*4', run(4)))
---```
---@param indexes neap.Numbers
---@return neap.Pattern
function Pattern:samples(indexes) end
Pattern.samples_ = Pattern.samples

---The string that names one sample, such as `bd:3`.
---```lua
---s(pick('bd', 3))
---```
---@param name string
---@param index integer|string
---@return any
function neap.pick(name, index) end

---The string that names one sample, such as `bd:3`.
---```lua
---s(pick('bd', 3))
---```
---@param index integer|string
---@return any
function Pattern:pick(index) end

---Multiplies `gain` by 1.2.
---```lua
---every(2, louder, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.louder(p) end

---Multiplies `gain` by 1.2.
---```lua
---every(2, louder, s'bd sn')
---```
---@return neap.Pattern
function Pattern:louder() end

---Multiplies `gain` by 0.8.
---```lua
---every(2, quieter, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.quieter(p) end

---Multiplies `gain` by 0.8.
---```lua
---every(2, quieter, s'bd sn')
---```
---@return neap.Pattern
function Pattern:quieter() end

---Multiplies `speed` by 1.5.
---```lua
---every(2, higher, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.higher(p) end

---Multiplies `speed` by 1.5.
---```lua
---every(2, higher, s'bd sn')
---```
---@return neap.Pattern
function Pattern:higher() end

---Multiplies `speed` by 0.75.
---```lua
---every(2, lower, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.lower(p) end

---Multiplies `speed` by 0.75.
---```lua
---every(2, lower, s'bd sn')
---```
---@return neap.Pattern
function Pattern:lower() end

---Sets `pan` to 0.
---```lua
---every(2, left, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.left(p) end

---Sets `pan` to 0.
---```lua
---every(2, left, s'bd sn')
---```
---@return neap.Pattern
function Pattern:left() end

---Sets `pan` to 1.
---```lua
---every(2, right, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.right(p) end

---Sets `pan` to 1.
---```lua
---every(2, right, s'bd sn')
---```
---@return neap.Pattern
function Pattern:right() end

---Sets `crush` to 3.
---```lua
---every(2, crunch, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.crunch(p) end

---Sets `crush` to 3.
---```lua
---every(2, crunch, s'bd sn')
---```
---@return neap.Pattern
function Pattern:crunch() end

---`hurry` by 2.
---```lua
---every(2, faster, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.faster(p) end

---`hurry` by 2.
---```lua
---every(2, faster, s'bd sn')
---```
---@return neap.Pattern
function Pattern:faster() end

---`hurry` by a half.
---```lua
---slower(s'bd sn hh cp')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.slower(p) end

---`hurry` by a half.
---```lua
---slower(s'bd sn hh cp')
---```
---@return neap.Pattern
function Pattern:slower() end

---Plays a pattern a quarter of a cycle early.
---```lua
---every(2, skip, s'bd sn hh cp')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.skip(p) end

---Plays a pattern a quarter of a cycle early.
---```lua
---every(2, skip, s'bd sn hh cp')
---```
---@return neap.Pattern
function Pattern:skip() end

---The transform that leaves nothing.
---```lua
---every_(4, 3, silent, s'bd sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.silent(p) end

---The transform that leaves nothing.
---```lua
---every_(4, 3, silent, s'bd sn')
---```
---@return neap.Pattern
function Pattern:silent() end

---Turns degrees of a named scale, from 0, into notes. The name may have a root, as `a4:minor` does. Of controls it changes `note`, or else `n`.
---```lua
---n(scale('<major dorian>', '0 2 4 7')):s'superpiano'
---```
---@param name neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(name: neap.Patternable): neap.Transform
function neap.scale(name, p) end

---Turns degrees of a named scale, from 0, into notes. The name may have a root, as `a4:minor` does. Of controls it changes `note`, or else `n`.
---```lua
---n(scale('<major dorian>', '0 2 4 7')):s'superpiano'
---```
---@param name neap.Patternable
---@return neap.Pattern
function Pattern:scale(name) end

---Like `scale`, with the scale given as a list of semitones.
---```lua
---n(toScale({0, 3, 7}, '0 1 2 3')):s'superpiano'
---```
---@param notes (neap.Numbers)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(notes: (neap.Numbers)[]): neap.Transform
function neap.toScale(notes, p) end

---Like `scale`, with the scale given as a list of semitones.
---```lua
---n(toScale({0, 3, 7}, '0 1 2 3')):s'superpiano'
---```
---@param notes (neap.Numbers)[]
---@return neap.Pattern
function Pattern:toScale(notes) end

---Like `toScale`, for a scale that repeats after `octave` semitones.
---```lua
---n(toScale_(24, {0, 7, 16}, '0 1 2 3')):s'superpiano'
---```
---@param octave neap.Numbers
---@param notes (neap.Numbers)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(octave: neap.Numbers, notes: (neap.Numbers)[]): neap.Transform
function neap.toScale_(octave, notes, p) end

---Like `toScale`, for a scale that repeats after `octave` semitones.
---```lua
---n(toScale_(24, {0, 7, 16}, '0 1 2 3')):s'superpiano'
---```
---@param octave neap.Numbers
---@param notes (neap.Numbers)[]
---@return neap.Pattern
function Pattern:toScale_(octave, notes) end

---Like `scale`, with scales of your own beside the usual ones.
---```lua
---n(getScale({techno = {0, 2, 3, 7}}, '<techno major>', run(4))):s'superpiano'
---```
---@param scales table<string, (neap.Numbers)[]>
---@param name neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(scales: table<string, (neap.Numbers)[]>, name: neap.Patternable): neap.Transform
function neap.getScale(scales, name, p) end

---Like `scale`, with scales of your own beside the usual ones.
---```lua
---n(getScale({techno = {0, 2, 3, 7}}, '<techno major>', run(4))):s'superpiano'
---```
---@param scales table<string, (neap.Numbers)[]>
---@param name neap.Patternable
---@return neap.Pattern
function Pattern:getScale(scales, name) end

---A list of every scale, as its name and its semitones.
---```lua
---scaleTable[1]
---```
---@type any
neap.scaleTable = nil

---A list of every chord, as its name and its semitones.
---```lua
---chordTable[1]
---```
---@type any
neap.chordTable = nil

---Like `scale`, after `change` has made a new list of semitones from the scale's.
---```lua
---n(scaleWith('major', function(t) t[4] = 6 return t end, run(8))):s'superpiano'
---```
---@param name neap.Patternable
---@param change function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(name: neap.Patternable, change: function): neap.Transform
function neap.scaleWith(name, change, p) end

---Like `scale`, after `change` has made a new list of semitones from the scale's.
---```lua
---n(scaleWith('major', function(t) t[4] = 6 return t end, run(8))):s'superpiano'
---```
---@param name neap.Patternable
---@param change function
---@return neap.Pattern
function Pattern:scaleWith(name, change) end

---Like `scaleWith`, with another of the changes in each cycle.
---```lua
---n(scaleWithList('major', {function(t) return t end, function(t) return {t[1], t[5]} end}, run(4))):s'superpiano'
---```
---@param name neap.Patternable
---@param changes (function)[]
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(name: neap.Patternable, changes: (function)[]): neap.Transform
function neap.scaleWithList(name, changes, p) end

---Like `scaleWith`, with another of the changes in each cycle.
---```lua
---n(scaleWithList('major', {function(t) return t end, function(t) return {t[1], t[5]} end}, run(4))):s'superpiano'
---```
---@param name neap.Patternable
---@param changes (function)[]
---@return neap.Pattern
function Pattern:scaleWithList(name, changes) end

---The names of all scales, in one string.
---```lua
---n(scale(slow(64, scaleList), run(8))):s'superpiano'
---```
---@type any
neap.scaleList = nil

---The notes of a named chord, as `c'major'i` gives them in notation. The modifiers may be left out.
---```lua
---n(chord('c f', '<major minor7>', 'i')):s'superpiano'
---```
---@param root neap.Numbers
---@param name neap.Patternable
---@param modifiers (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(root: neap.Numbers, name: neap.Patternable, ...: neap.Patternable): neap.Pattern
function neap.chord(root, name, modifiers) end

---The notes of a named chord, as `c'major'i` gives them in notation. The modifiers may be left out.
---```lua
---n(chord('c f', '<major minor7>', 'i')):s'superpiano'
---```
---@param name neap.Patternable
---@param modifiers (neap.Patternable)[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, name: neap.Patternable, ...: neap.Patternable): neap.Pattern
function Pattern:chord(name, modifiers) end

---Each named chord as one value, the list of its semitones, for `flatpat`.
---```lua
---n(flatpat(chordL'major minor7')):s'superpiano'
---```
---@param name neap.Patternable
---@return neap.Pattern
function neap.chordL(name) end

---Each named chord as one value, the list of its semitones, for `flatpat`.
---```lua
---n(flatpat(chordL'major minor7')):s'superpiano'
---```
---@return neap.Pattern
function Pattern:chordL() end

---The names of all chords, in one string.
---```lua
---n(chord('c', slow(64, chordList))):s'superpiano'
---```
---@type any
neap.chordList = nil

---Turns each note into a run of so many semitones up from it, or down if negative.
---```lua
---n(chromaticiseBy('<2 -3>', 'c g')):s'superpiano'
---```
---@param semitones neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(semitones: neap.Numbers): neap.Transform
function neap.chromaticiseBy(semitones, p) end
neap.chromaticizeBy = neap.chromaticiseBy

---Turns each note into a run of so many semitones up from it, or down if negative.
---```lua
---n(chromaticiseBy('<2 -3>', 'c g')):s'superpiano'
---```
---@param semitones neap.Numbers
---@return neap.Pattern
function Pattern:chromaticiseBy(semitones) end
Pattern.chromaticizeBy = Pattern.chromaticiseBy

---The notes of lead-sheet symbols, as `note`, upward from the root in octave 5. The bass after a slash goes below.
---```lua
---chords'<Am F C/G G7sus4>':s'superpiano'
---```
---@param symbols neap.Patternable
---@return neap.Pattern
function neap.chords(symbols) end

---The notes of lead-sheet symbols, as `note`, upward from the root in octave 5. The bass after a slash goes below.
---```lua
---chords'<Am F C/G G7sus4>':s'superpiano'
---```
---@return neap.Pattern
function Pattern:chords() end

---Like `chords`, from Roman numerals in a key. Those in lower case are minor.
---```lua
---progression('a:minor', '<i VI III V7>'):s'superpiano'
---```
---@param key neap.Patternable
---@param numerals neap.Patternable
---@return neap.Pattern
---@overload fun(key: neap.Patternable): neap.Transform
function neap.progression(key, numerals) end

---Like `chords`, from Roman numerals in a key. Those in lower case are minor.
---```lua
---progression('a:minor', '<i VI III V7>'):s'superpiano'
---```
---@param key neap.Patternable
---@return neap.Pattern
function Pattern:progression(key) end

---Places each chord's pitch classes near middle C, so that its voices move little from chord to chord.
---```lua
---voicing(chords'<Am F C G>'):s'superpiano'
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.voicing(p) end

---Places each chord's pitch classes near middle C, so that its voices move little from chord to chord.
---```lua
---voicing(chords'<Am F C G>'):s'superpiano'
---```
---@return neap.Pattern
function Pattern:voicing() end

---Each chord's root, or the bass after its slash, also after `voicing`.
---```lua
---roots(chords'<Am F C/G G>'):transpose(-24):s'supersaw'
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.roots(p) end

---Each chord's root, or the bass after its slash, also after `voicing`.
---```lua
---roots(chords'<Am F C/G G>'):transpose(-24):s'supersaw'
---```
---@return neap.Pattern
function Pattern:roots() end

---The numbers of `p` pick the notes of the chord that sounds at each onset, from 0 at the bottom and on into other octaves. The result is `note`.
---```lua
---tones(chords'<Am F C G>', '0 1 2 3'):s'superpiano'
---```
---@param chords neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(chords: neap.Patternable): neap.Transform
function neap.tones(chords, p) end

---The numbers of `p` pick the notes of the chord that sounds at each onset, from 0 at the bottom and on into other octaves. The result is `note`.
---```lua
---tones(chords'<Am F C G>', '0 1 2 3'):s'superpiano'
---```
---@param chords neap.Patternable
---@return neap.Pattern
function Pattern:tones(chords) end

---Moves the pitch by semitones. Of controls it changes `note`, or else `n`.
---```lua
---note'c e g':transpose'<0 5 7>':s'superpiano'
---```
---@param semitones neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(semitones: neap.Numbers): neap.Transform
function neap.transpose(semitones, p) end

---Moves the pitch by semitones. Of controls it changes `note`, or else `n`.
---```lua
---note'c e g':transpose'<0 5 7>':s'superpiano'
---```
---@param semitones neap.Numbers
---@return neap.Pattern
function Pattern:transpose(semitones) end

---Moves the pitch by steps of a scale. A note outside the scale keeps its distance from the scale's note below it.
---```lua
---note'a4 c e':scaleTranspose('a:minor', '<0 1 2>'):s'superpiano'
---```
---@param scale neap.Patternable
---@param steps neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(scale: neap.Patternable, steps: neap.Numbers): neap.Transform
function neap.scaleTranspose(scale, steps, p) end

---Moves the pitch by steps of a scale. A note outside the scale keeps its distance from the scale's note below it.
---```lua
---note'a4 c e':scaleTranspose('a:minor', '<0 1 2>'):s'superpiano'
---```
---@param scale neap.Patternable
---@param steps neap.Numbers
---@return neap.Pattern
function Pattern:scaleTranspose(scale, steps) end

---Plays the notes of each chord one by one: up, down, updown, downup, up&down, down&up, converge, diverge, disconverge, pinkyup, pinkyupdown, thumbup or thumbupdown.
---```lua
---arp('<up converge>', n"c'maj7 e'min7"):s'superpiano'
---```
---@param order neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(order: neap.Patternable): neap.Transform
function neap.arp(order, p) end

---Plays the notes of each chord one by one: up, down, updown, downup, up&down, down&up, converge, diverge, disconverge, pinkyup, pinkyupdown, thumbup or thumbupdown.
---```lua
---arp('<up converge>', n"c'maj7 e'min7"):s'superpiano'
---```
---@param order neap.Patternable
---@return neap.Pattern
function Pattern:arp(order) end

---Plays the notes of each chord one by one, in the order in which they were written.
---```lua
---arpeggiate(n'[0,4,7] [2,5,9,12]'):s'superpiano'
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.arpeggiate(p) end
neap.arpg = neap.arpeggiate

---Plays the notes of each chord one by one, in the order in which they were written.
---```lua
---arpeggiate(n'[0,4,7] [2,5,9,12]'):s'superpiano'
---```
---@return neap.Pattern
function Pattern:arpeggiate() end
Pattern.arpg = Pattern.arpeggiate

---Plays one by one the list that `order` makes from the values of each chord.
---```lua
---arpWith(function(t) return {t[3], t[1], t[2], t[1]} end, n"c'maj e'min"):s'superpiano'
---```
---@param order function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(order: function): neap.Transform
function neap.arpWith(order, p) end

---Plays one by one the list that `order` makes from the values of each chord.
---```lua
---arpWith(function(t) return {t[3], t[1], t[2], t[1]} end, n"c'maj e'min"):s'superpiano'
---```
---@param order function
---@return neap.Pattern
function Pattern:arpWith(order) end

---Makes each chord one event, with the list of its values. `uncollect` undoes it.
---```lua
---n(uncollect(rot(1, collect'[0,4,7] [2,5]'))):s'superpiano'
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.collect(p) end

---Makes each chord one event, with the list of its values. `uncollect` undoes it.
---```lua
---n(uncollect(rot(1, collect'[0,4,7] [2,5]'))):s'superpiano'
---```
---@return neap.Pattern
function Pattern:collect() end

---Strums each chord: its notes come in over its first quarter, and end together.
---```lua
---rolled(n"c'maj7 e'min7"):s'superpiano'
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.rolled(p) end

---Strums each chord: its notes come in over its first quarter, and end together.
---```lua
---rolled(n"c'maj7 e'min7"):s'superpiano'
---```
---@return neap.Pattern
function Pattern:rolled() end

---Strums each chord over that share of its length, from the last note if negative.
---```lua
---rolledBy('<0.5 -0.25>', n"c'maj7 e'min7"):s'superpiano'
---```
---@param spread neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(spread: neap.Numbers): neap.Transform
function neap.rolledBy(spread, p) end
neap.rolledWith = neap.rolledBy

---Strums each chord over that share of its length, from the last note if negative.
---```lua
---rolledBy('<0.5 -0.25>', n"c'maj7 e'min7"):s'superpiano'
---```
---@param spread neap.Numbers
---@return neap.Pattern
function Pattern:rolledBy(spread) end
Pattern.rolledWith = Pattern.rolledBy

---A sine wave that starts in the middle, rising, between 0 and 1.
---```lua
---s'hh*8':pan(sine)
---```
---@type neap.Pattern
neap.sine = nil
neap.sinewave = neap.sine
neap.sinewave1 = neap.sine

---A sine wave that starts in the middle, rising, between -1 and 1.
---```lua
---s'arpy*8':note(sine2 * 12)
---```
---@type neap.Pattern
neap.sine2 = nil

---A sine wave that starts at its peak, between 0 and 1.
---```lua
---s'hh*8':pan(cosine)
---```
---@type neap.Pattern
neap.cosine = nil

---A sine wave that starts at its peak, between -1 and 1.
---```lua
---s'arpy*8':note(cosine2 * 12)
---```
---@type neap.Pattern
neap.cosine2 = nil

---A ramp that rises through each cycle, between 0 and 1.
---```lua
---s'hh*8':pan(saw)
---```
---@type neap.Pattern
neap.saw = nil

---A ramp that rises through each cycle, between -1 and 1.
---```lua
---s'arpy*8':note(saw2 * 12)
---```
---@type neap.Pattern
neap.saw2 = nil

---A ramp that falls through each cycle, between 0 and 1.
---```lua
---s'hh*8':pan(isaw)
---```
---@type neap.Pattern
neap.isaw = nil

---A ramp that falls through each cycle, between -1 and 1.
---```lua
---s'arpy*8':note(isaw2 * 12)
---```
---@type neap.Pattern
neap.isaw2 = nil

---A wave that rises for half a cycle and falls for the rest, between 0 and 1.
---```lua
---s'hh*8':pan(tri)
---```
---@type neap.Pattern
neap.tri = nil

---A wave that rises for half a cycle and falls for the rest, between -1 and 1.
---```lua
---s'arpy*8':note(tri2 * 12)
---```
---@type neap.Pattern
neap.tri2 = nil

---A wave that is low for half a cycle and high for the rest, between 0 and 1.
---```lua
---s'hh*8':pan(square)
---```
---@type neap.Pattern
neap.square = nil

---A wave that is low for half a cycle and high for the rest, between -1 and 1.
---```lua
---s'arpy*8':note(square2 * 12)
---```
---@type neap.Pattern
neap.square2 = nil

---Rises in a line from 0 to 1 during cycle 0, and stays there.
---```lua
---s'hh*8':gain(slow(4, envL))
---```
---@type neap.Pattern
neap.envL = nil

---Falls in a line from 1 to 0 during cycle 0, and stays there.
---```lua
---s'hh*8':gain(slow(4, envLR))
---```
---@type neap.Pattern
neap.envLR = nil

---Falls from 1 to 0 on an equal-power curve for `gain` during cycle 0, and stays there.
---```lua
---s'hh*8':gain(slow(4, envEq))
---```
---@type neap.Pattern
neap.envEq = nil

---Rises from 0 to 1 on an equal-power curve for `gain` during cycle 0, and stays there.
---```lua
---s'hh*8':gain(slow(4, envEqR))
---```
---@type neap.Pattern
neap.envEqR = nil

---Scales a pattern that runs from 0 to 1 so that it runs from `low` to `high`.
---```lua
---s'hh*8':lpf(range(400, 4000, sine))
---```
---@param low neap.Patternable
---@param high neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(low: neap.Patternable, high: neap.Patternable): neap.Transform
function neap.range(low, high, p) end

---Scales a pattern that runs from 0 to 1 so that it runs from `low` to `high`.
---```lua
---s'hh*8':lpf(range(400, 4000, sine))
---```
---@param low neap.Patternable
---@param high neap.Patternable
---@return neap.Pattern
function Pattern:range(low, high) end

---Like `range`, on an exponential curve, which suits frequencies.
---```lua
---s'hh*8':lpf(rangex(100, 8000, saw))
---```
---@param low neap.Numbers
---@param high neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(low: neap.Numbers, high: neap.Numbers): neap.Transform
function neap.rangex(low, high, p) end

---Like `range`, on an exponential curve, which suits frequencies.
---```lua
---s'hh*8':lpf(rangex(100, 8000, saw))
---```
---@param low neap.Numbers
---@param high neap.Numbers
---@return neap.Pattern
function Pattern:rangex(low, high) end

---Rounds each number to the nearest multiple of 1/`steps`; a tie goes to the even.
---```lua
---s'arpy*8':speed(quantise(2, range(1, 3, sine)))
---```
---@param steps neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(steps: neap.Numbers): neap.Transform
function neap.quantise(steps, p) end
neap.qround = neap.quantise

---Rounds each number to the nearest multiple of 1/`steps`; a tie goes to the even.
---```lua
---s'arpy*8':speed(quantise(2, range(1, 3, sine)))
---```
---@param steps neap.Numbers
---@return neap.Pattern
function Pattern:quantise(steps) end
Pattern.qround = Pattern.quantise

---Rounds each number down to a multiple of 1/`steps`.
---```lua
---s'arpy*8':speed(qfloor(2, range(1, 3, sine)))
---```
---@param steps neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(steps: neap.Numbers): neap.Transform
function neap.qfloor(steps, p) end

---Rounds each number down to a multiple of 1/`steps`.
---```lua
---s'arpy*8':speed(qfloor(2, range(1, 3, sine)))
---```
---@param steps neap.Numbers
---@return neap.Pattern
function Pattern:qfloor(steps) end

---Rounds each number up to a multiple of 1/`steps`.
---```lua
---s'arpy*8':speed(qceiling(2, range(1, 3, sine)))
---```
---@param steps neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(steps: neap.Numbers): neap.Transform
function neap.qceiling(steps, p) end

---Rounds each number up to a multiple of 1/`steps`.
---```lua
---s'arpy*8':speed(qceiling(2, range(1, 3, sine)))
---```
---@param steps neap.Numbers
---@return neap.Pattern
function Pattern:qceiling(steps) end

---A signal that glides from each number to the next. It is read in the middle of each span.
---```lua
---s'hh*16':pan(smooth'0 1 0.5 1')
---```
---@param p neap.Numbers
---@return neap.Pattern
function neap.smooth(p) end

---A signal that glides from each number to the next. It is read in the middle of each span.
---```lua
---s'hh*16':pan(smooth'0 1 0.5 1')
---```
---@return neap.Pattern
function Pattern:smooth() end

---Reads a signal in the middle of each span, in place of its start.
---```lua
---s'hh*4':pan(midpoint(saw))
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.midpoint(p) end

---Reads a signal in the middle of each span, in place of its start.
---```lua
---s'hh*4':pan(midpoint(saw))
---```
---@return neap.Pattern
function Pattern:midpoint() end

---Random numbers from 0 up to 1. They depend only on the time, as Tidal's do.
---```lua
---s'hh*8':pan(rand)
---```
---@type neap.Pattern
neap.rand = nil

---Random whole numbers from 0 to `count` - 1.
---```lua
---s'arpy*8':note(irand(8))
---```
---@param count neap.Numbers
---@return neap.Pattern
function neap.irand(count) end

---Random whole numbers from 0 to `count` - 1.
---```lua
---s'arpy*8':note(irand(8))
---```
---@return neap.Pattern
function Pattern:irand() end

---True or false at random.
---```lua
---struct(segment(16, brand), s'hh')
---```
---@type neap.Pattern
neap.brand = nil

---True with the given odds, and otherwise false.
---```lua
---struct(segment(16, brandBy(0.75)), s'hh')
---```
---@param odds neap.Numbers
---@return neap.Pattern
function neap.brandBy(odds) end

---True with the given odds, and otherwise false.
---```lua
---struct(segment(16, brandBy(0.75)), s'hh')
---```
---@return neap.Pattern
function Pattern:brandBy() end

---Random numbers on a bell curve around 0.5. As in Tidal, those above 0.5 become 0.5.
---```lua
---s'hh*8':pan(normal)
---```
---@type neap.Pattern
neap.normal = nil

---Drifts smoothly to a new random number between 0 and 1 in each cycle.
---```lua
---s'hh*8':lpf(range(400, 4000, perlin))
---```
---@type neap.Pattern
neap.perlin = nil

---`perlin`, read at the given positions in place of the time.
---```lua
---s'hh*8':pan(perlinWith(saw * 4))
---```
---@param position neap.Numbers
---@return neap.Pattern
function neap.perlinWith(position) end

---`perlin`, read at the given positions in place of the time.
---```lua
---s'hh*8':pan(perlinWith(saw * 4))
---```
---@return neap.Pattern
function Pattern:perlinWith() end

---Smooth noise on a plane, with the time as its other coordinate.
---```lua
---s'hh*8':pan(perlin2(sine * 2))
---```
---@param y neap.Numbers
---@return neap.Pattern
function neap.perlin2(y) end

---Smooth noise on a plane, with the time as its other coordinate.
---```lua
---s'hh*8':pan(perlin2(sine * 2))
---```
---@return neap.Pattern
function Pattern:perlin2() end

---Smooth noise on a plane, read at the given coordinates.
---```lua
---s'hh*8':pan(perlin2With(cosine * 2, sine * 2))
---```
---@param x neap.Numbers
---@param y neap.Numbers
---@return neap.Pattern
function neap.perlin2With(x, y) end

---Smooth noise on a plane, read at the given coordinates.
---```lua
---s'hh*8':pan(perlin2With(cosine * 2, sine * 2))
---```
---@param y neap.Numbers
---@return neap.Pattern
function Pattern:perlin2With(y) end

---In each cycle, keeps the events that touch the mask and rotates the values of the others to the left. No timing changes.
---```lua
---jumble(1, '1 0 1 0', s'bd sn hh cp')
---```
---@param turns neap.Numbers
---@param mask neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(turns: neap.Numbers, mask: neap.Patternable): neap.Transform
function neap.jumble(turns, mask, p) end

---In each cycle, keeps the events that touch the mask and rotates the values of the others to the left. No timing changes.
---```lua
---jumble(1, '1 0 1 0', s'bd sn hh cp')
---```
---@param turns neap.Numbers
---@param mask neap.Patternable
---@return neap.Pattern
function Pattern:jumble(turns, mask) end

---Passes the list of each cycle's events through a function, whatever span was asked for.
---```lua
---cyclewise(function(events) return {events[1], events[#events]} end, s'bd sn hh cp')
---```
---@param f function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.cyclewise(f, p) end

---Passes the list of each cycle's events through a function, whatever span was asked for.
---```lua
---cyclewise(function(events) return {events[1], events[#events]} end, s'bd sn hh cp')
---```
---@param f function
---@return neap.Pattern
function Pattern:cyclewise(f) end

---Adds a grace note of length offset before each event that touches the mask. It has the value of the event that comes next.
---```lua
---gracenotes(1/8, '1 0 1 0', n'c a f e' .. s'superpiano')
---```
---@param offset neap.Numbers
---@param mask neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(offset: neap.Numbers, mask: neap.Patternable): neap.Transform
function neap.gracenotes(offset, mask, p) end

---Adds a grace note of length offset before each event that touches the mask. It has the value of the event that comes next.
---```lua
---gracenotes(1/8, '1 0 1 0', n'c a f e' .. s'superpiano')
---```
---@param offset neap.Numbers
---@param mask neap.Patternable
---@return neap.Pattern
function Pattern:gracenotes(offset, mask) end

---Like `gracenotes`, with the added notes passed through `f`.
---```lua
---gracenotesWith(1/8, '1 0 1 0', gain(0.7), n'c a f e' .. s'superpiano')
---```
---@param offset neap.Numbers
---@param mask neap.Patternable
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(offset: neap.Numbers, mask: neap.Patternable, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.gracenotesWith(offset, mask, f, p) end

---Like `gracenotes`, with the added notes passed through `f`.
---```lua
---gracenotesWith(1/8, '1 0 1 0', gain(0.7), n'c a f e' .. s'superpiano')
---```
---@param offset neap.Numbers
---@param mask neap.Patternable
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:gracenotesWith(offset, mask, f) end

---Plays each event that touches the mask also `offset` earlier, at 0.8 of its gain.
---```lua
---flam(1/32, '0 1 0 1', s'bd sn bd sn')
---```
---@param offset neap.Numbers
---@param mask neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(offset: neap.Numbers, mask: neap.Patternable): neap.Transform
function neap.flam(offset, mask, p) end

---Plays each event that touches the mask also `offset` earlier, at 0.8 of its gain.
---```lua
---flam(1/32, '0 1 0 1', s'bd sn bd sn')
---```
---@param offset neap.Numbers
---@param mask neap.Patternable
---@return neap.Pattern
function Pattern:flam(offset, mask) end

---Gives each event a grace note with odds of one half, drawn afresh for each call.
---```lua
---gracenotesRand(1/16, n'c a f e' .. s'superpiano')
---```
---@param offset neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(offset: neap.Numbers): neap.Transform
function neap.gracenotesRand(offset, p) end

---Gives each event a grace note with odds of one half, drawn afresh for each call.
---```lua
---gracenotesRand(1/16, n'c a f e' .. s'superpiano')
---```
---@param offset neap.Numbers
---@return neap.Pattern
function Pattern:gracenotesRand(offset) end

---Moves the start of each event at random, by up to max cycles either way. Each call draws afresh.
---```lua
---jitter(s'bd sn cp hh', 0.02)
---```
---@param p neap.Patternable
---@param max neap.Numbers
---@return neap.Pattern
---@overload fun(max: neap.Numbers): neap.Transform
function neap.jitter(p, max) end

---Moves the start of each event at random, by up to max cycles either way. Each call draws afresh.
---```lua
---jitter(s'bd sn cp hh', 0.02)
---```
---@param max neap.Numbers
---@return neap.Pattern
function Pattern:jitter(max) end

---Like jitter, with the bound read from a pattern at each event's start.
---```lua
---jitterP(s'bd sn cp hh', range(0.01, 0.05, sine))
---```
---@param p neap.Patternable
---@param maxPattern neap.Numbers
---@return neap.Pattern
---@overload fun(maxPattern: neap.Numbers): neap.Transform
function neap.jitterP(p, maxPattern) end

---Like jitter, with the bound read from a pattern at each event's start.
---```lua
---jitterP(s'bd sn cp hh', range(0.01, 0.05, sine))
---```
---@param maxPattern neap.Numbers
---@return neap.Pattern
function Pattern:jitterP(maxPattern) end

---Moves the start of each event by f(r), where r is rand at that start.
---```lua
---jitterWith(function(r) return r * 0.05 end, s'bd sn cp hh')
---```
---@param f function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.jitterWith(f, p) end

---Moves the start of each event by f(r), where r is rand at that start.
---```lua
---jitterWith(function(r) return r * 0.05 end, s'bd sn cp hh')
---```
---@param f function
---@return neap.Pattern
function Pattern:jitterWith(f) end

---Moves the start of each event to f(start), at most one cycle away.
---```lua
---modifyTime(s'bd sn cp hh', function(t) return t + 0.1 end)
---```
---@param p neap.Patternable
---@param f function
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.modifyTime(p, f) end
neap.myModifyTime = neap.modifyTime

---Moves the start of each event to f(start), at most one cycle away.
---```lua
---modifyTime(s'bd sn cp hh', function(t) return t + 0.1 end)
---```
---@param f function
---@return neap.Pattern
function Pattern:modifyTime(f) end
Pattern.myModifyTime = Pattern.modifyTime

---Puts a rest after every cycle. It is an error if an event of the first cycle crosses a multiple of one over the rest's denominator.
---```lua
---arrhythmia(1/3, s'bd sn hh')
---```
---@param rest neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(rest: neap.Numbers): neap.Transform
function neap.arrhythmia(rest, p) end

---Puts a rest after every cycle. It is an error if an event of the first cycle crosses a multiple of one over the rest's denominator.
---```lua
---arrhythmia(1/3, s'bd sn hh')
---```
---@param rest neap.Numbers
---@return neap.Pattern
function Pattern:arrhythmia(rest) end

---Puts a rest after every cycle, without arrhythmia's check.
---```lua
---arrhythmiaUnsafe(1/4, s'bd sn hh')
---```
---@param rest neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(rest: neap.Numbers): neap.Transform
function neap.arrhythmiaUnsafe(rest, p) end

---Puts a rest after every cycle, without arrhythmia's check.
---```lua
---arrhythmiaUnsafe(1/4, s'bd sn hh')
---```
---@param rest neap.Numbers
---@return neap.Pattern
function Pattern:arrhythmiaUnsafe(rest) end

---Whether the first cycle can be cut into equal pieces without cutting an event.
---```lua
---safe2Divide(s'bd sn hh', 3)
---```
---@param p neap.Patternable
---@param pieces integer|string
---@return any
---@overload fun(pieces: integer|string): neap.Transform
function neap.safe2Divide(p, pieces) end

---Whether the first cycle can be cut into equal pieces without cutting an event.
---```lua
---safe2Divide(s'bd sn hh', 3)
---```
---@param pieces integer|string
---@return any
function Pattern:safe2Divide(pieces) end

---Pairs events with bits by count, and keeps those that get a 1. A mask of another length than the pattern rolls over the bar line.
---```lua
---rhythmask(s'hh arpy bd sn', '1 1 0')
---```
---@param p neap.Patternable
---@param bits neap.Patternable
---@return neap.Pattern
---@overload fun(bits: neap.Patternable): neap.Transform
function neap.rhythmask(p, bits) end

---Pairs events with bits by count, and keeps those that get a 1. A mask of another length than the pattern rolls over the bar line.
---```lua
---rhythmask(s'hh arpy bd sn', '1 1 0')
---```
---@param bits neap.Patternable
---@return neap.Pattern
function Pattern:rhythmask(bits) end

---Like rhythmask, but the events that get a 0 are transformed, not dropped.
---```lua
---rhythmaskWith(s'hh arpy bd sn', '1 0 1 0', gain(0.5))
---```
---@param p neap.Patternable
---@param bits neap.Patternable
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
---@overload fun(bits: neap.Patternable, f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.rhythmaskWith(p, bits, f) end

---Like rhythmask, but the events that get a 0 are transformed, not dropped.
---```lua
---rhythmaskWith(s'hh arpy bd sn', '1 0 1 0', gain(0.5))
---```
---@param bits neap.Patternable
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:rhythmaskWith(bits, f) end

---Pairs events with odds by count, and keeps each with its odds.
---```lua
---rhythmaskProb(s'hh arpy bd sn', {0.9, 0.2, 0.8, 0.1})
---```
---@param p neap.Patternable
---@param odds (neap.Numbers)[]
---@return neap.Pattern
---@overload fun(p: neap.Patternable, ...: neap.Numbers): neap.Pattern
---@overload fun(odds: (neap.Numbers)[]): neap.Transform
function neap.rhythmaskProb(p, odds) end

---Pairs events with odds by count, and keeps each with its odds.
---```lua
---rhythmaskProb(s'hh arpy bd sn', {0.9, 0.2, 0.8, 0.1})
---```
---@param odds (neap.Numbers)[]
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Numbers): neap.Pattern
function Pattern:rhythmaskProb(odds) end

---Like rhythmaskProb, but the events that lose are transformed, not dropped.
---```lua
---rhythmaskProbWith(s'bd sn bd sn', {0.6, 0.4, 0.7, 0.2}, gain(0.3))
---```
---@param p neap.Patternable
---@param odds (neap.Numbers)[]
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
---@overload fun(odds: (neap.Numbers)[], f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.rhythmaskProbWith(p, odds, f) end

---Like rhythmaskProb, but the events that lose are transformed, not dropped.
---```lua
---rhythmaskProbWith(s'bd sn bd sn', {0.6, 0.4, 0.7, 0.2}, gain(0.3))
---```
---@param odds (neap.Numbers)[]
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:rhythmaskProbWith(odds, f) end

---Pairs each event with the event of a boolean pattern that has the same number, and keeps it if that is true.
---```lua
---myFilterEvents(s'hh arpy bd sn', parseMask'1 1 0')
---```
---@param p neap.Patternable
---@param maskPattern neap.Patternable
---@return neap.Pattern
---@overload fun(maskPattern: neap.Patternable): neap.Transform
function neap.myFilterEvents(p, maskPattern) end

---Pairs each event with the event of a boolean pattern that has the same number, and keeps it if that is true.
---```lua
---myFilterEvents(s'hh arpy bd sn', parseMask'1 1 0')
---```
---@param maskPattern neap.Patternable
---@return neap.Pattern
function Pattern:myFilterEvents(maskPattern) end

---A boolean pattern with one step a cycle for each bit of a string or table.
---```lua
---struct(parseMask{1, 0, 1, 1}, s'bd')
---```
---@param bits neap.Patternable
---@return neap.Pattern
function neap.parseMask(bits) end

---A boolean pattern with one step a cycle for each bit of a string or table.
---```lua
---struct(parseMask{1, 0, 1, 1}, s'bd')
---```
---@return neap.Pattern
function Pattern:parseMask() end

---A boolean pattern with one step a cycle for each of the odds, true when rand at its start is below them.
---```lua
---struct(probMaskPattern{1, 0.2, 0.8, 0.5}, s'hh')
---```
---@param odds (neap.Numbers)[]
---@return neap.Pattern
---@overload fun(...: neap.Numbers): neap.Pattern
function neap.probMaskPattern(odds) end

---A boolean pattern with one step a cycle for each of the odds, true when rand at its start is below them.
---```lua
---struct(probMaskPattern{1, 0.2, 0.8, 0.5}, s'hh')
---```
---@return neap.Pattern
---@overload fun(self: neap.Pattern, ...: neap.Numbers): neap.Pattern
function Pattern:probMaskPattern() end

---A string of random bits such as '1 0 0 1', drawn afresh for each call.
---```lua
---rhythmask(s'hh*8', randomMaskString(8))
---```
---@param count integer|string
---@return any
function neap.randomMaskString(count) end

---A string of random bits such as '1 0 0 1', drawn afresh for each call.
---```lua
---rhythmask(s'hh*8', randomMaskString(8))
---```
---@return any
function Pattern:randomMaskString() end

---Moves the events that touch the mask later by an amount, or earlier if it is negative.
---```lua
---swingtime(1/24, '[0 1]*4', s'hh*8')
---```
---@param amount neap.Numbers
---@param mask neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(amount: neap.Numbers, mask: neap.Patternable): neap.Transform
function neap.swingtime(amount, mask, p) end

---Moves the events that touch the mask later by an amount, or earlier if it is negative.
---```lua
---swingtime(1/24, '[0 1]*4', s'hh*8')
---```
---@param amount neap.Numbers
---@param mask neap.Patternable
---@return neap.Pattern
function Pattern:swingtime(amount, mask) end

---Gives `f` the events that share one whole as a single event, so that chords stay together. Controls and arithmetic in `f` reach every note.
---```lua
---chordwise(jumble(1, '1 0 0'), note"c'maj f'maj g'maj"):s'superpiano'
---```
---@param f neap.Transform|neap.Pattern|table
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: neap.Transform|neap.Pattern|table): neap.Transform
function neap.chordwise(f, p) end

---Gives `f` the events that share one whole as a single event, so that chords stay together. Controls and arithmetic in `f` reach every note.
---```lua
---chordwise(jumble(1, '1 0 0'), note"c'maj f'maj g'maj"):s'superpiano'
---```
---@param f neap.Transform|neap.Pattern|table
---@return neap.Pattern
function Pattern:chordwise(f) end

---A pattern from a function that takes a span, {start, stop} in exact times, and returns a list of the events in it.
---```lua
---pattern(function(span) return s'bd sn':query(span.start, span.stop) end)
---```
---@param query function
---@return neap.Pattern
function neap.pattern(query) end

---A pattern from a function that takes a span, {start, stop} in exact times, and returns a list of the events in it.
---```lua
---pattern(function(span) return s'bd sn':query(span.start, span.stop) end)
---```
---@return neap.Pattern
function Pattern:pattern() end

---A signal from a function of the time in cycles, which is a plain number.
---```lua
---s'hh*8':pan(sig(function(t) return (t % 1) ^ 2 end))
---```
---@param f function
---@return neap.Pattern
function neap.sig(f) end

---A signal from a function of the time in cycles, which is a plain number.
---```lua
---s'hh*8':pan(sig(function(t) return (t % 1) ^ 2 end))
---```
---@return neap.Pattern
function Pattern:sig() end

---Cuts every query at the ends of cycles, so that a pattern is asked about one cycle at a time.
---```lua
---splitQueries(s'bd/2 sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.splitQueries(p) end

---Cuts every query at the ends of cycles, so that a pattern is asked about one cycle at a time.
---```lua
---splitQueries(s'bd/2 sn')
---```
---@return neap.Pattern
function Pattern:splitQueries() end

---Replaces each value with what a function makes of it.
---```lua
---n(fmap(function(x) return x * x end, '0 1 2 3')):s'superpiano'
---```
---@param f function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.fmap(f, p) end
neap.withValue = neap.fmap

---Replaces each value with what a function makes of it.
---```lua
---n(fmap(function(x) return x * x end, '0 1 2 3')):s'superpiano'
---```
---@param f function
---@return neap.Pattern
function Pattern:fmap(f) end
Pattern.withValue = Pattern.fmap

---Replaces each event with the one that a function returns for it.
---```lua
---s'hh*2 hh':withEvent(function(e) e.value.pan = e.start % 1 return e end)
---```
---@param f function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.withEvent(f, p) end

---Replaces each event with the one that a function returns for it.
---```lua
---s'hh*2 hh':withEvent(function(e) e.value.pan = e.start % 1 return e end)
---```
---@param f function
---@return neap.Pattern
function Pattern:withEvent(f) end

---Replaces the list of each cycle's events with the list that a function returns.
---```lua
---s'bd sn hh cp':withEvents(function(es) return {es[1], es[#es]} end)
---```
---@param f function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.withEvents(f, p) end

---Replaces the list of each cycle's events with the list that a function returns.
---```lua
---s'bd sn hh cp':withEvents(function(es) return {es[1], es[#es]} end)
---```
---@param f function
---@return neap.Pattern
function Pattern:withEvents(f) end

---Changes the exact times that a pattern is asked about. Pair it with a withEventTime that brings the events back.
---```lua
---s'bd sn':withQueryTime(function(t) return t * 2 end):withEventTime(function(t) return t / 2 end)
---```
---@param f function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.withQueryTime(f, p) end

---Changes the exact times that a pattern is asked about. Pair it with a withEventTime that brings the events back.
---```lua
---s'bd sn':withQueryTime(function(t) return t * 2 end):withEventTime(function(t) return t / 2 end)
---```
---@param f function
---@return neap.Pattern
function Pattern:withQueryTime(f) end

---Changes the exact times of a pattern's events. Pair it with a withQueryTime that does the opposite.
---```lua
---s'bd sn':withEventTime(function(t) return t + 1/8 end):withQueryTime(function(t) return t - 1/8 end)
---```
---@param f function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.withEventTime(f, p) end
neap.withHapTime = neap.withEventTime
neap.withResultTime = neap.withEventTime

---Changes the exact times of a pattern's events. Pair it with a withQueryTime that does the opposite.
---```lua
---s'bd sn':withEventTime(function(t) return t + 1/8 end):withQueryTime(function(t) return t - 1/8 end)
---```
---@param f function
---@return neap.Pattern
function Pattern:withEventTime(f) end
Pattern.withHapTime = Pattern.withEventTime
Pattern.withResultTime = Pattern.withEventTime

---withEventTime and withQueryTime at once. Each function should undo the other.
---```lua
---withTime(function(t) return t / 3 end, function(t) return t * 3 end, s'bd sn')
---```
---@param event_time function
---@param query_time function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(event_time: function, query_time: function): neap.Transform
function neap.withTime(event_time, query_time, p) end

---withEventTime and withQueryTime at once. Each function should undo the other.
---```lua
---withTime(function(t) return t / 3 end, function(t) return t * 3 end, s'bd sn')
---```
---@param event_time function
---@param query_time function
---@return neap.Pattern
function Pattern:withTime(event_time, query_time) end

---Keeps the events whose value passes a test.
---```lua
---s'bd hh sn hh':filterValues(function(v) return v.s ~= 'hh' end)
---```
---@param test function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(test: function): neap.Transform
function neap.filterValues(test, p) end

---Keeps the events whose value passes a test.
---```lua
---s'bd hh sn hh':filterValues(function(v) return v.s ~= 'hh' end)
---```
---@param test function
---@return neap.Pattern
function Pattern:filterValues(test) end

---Keeps the events whose start, as a plain number of cycles, passes a test.
---```lua
---s'hh*8':filterWhen(function(t) return t % 2 < 1.5 end)
---```
---@param test function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(test: function): neap.Transform
function neap.filterWhen(test, p) end

---Keeps the events whose start, as a plain number of cycles, passes a test.
---```lua
---s'hh*8':filterWhen(function(t) return t % 2 < 1.5 end)
---```
---@param test function
---@return neap.Pattern
function Pattern:filterWhen(test) end

---Keeps the events that pass a test.
---```lua
---s'bd [hh hh]':filterEvents(function(e) return e.stop - e.start < 0.5 end)
---```
---@param test function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(test: function): neap.Transform
function neap.filterEvents(test, p) end

---Keeps the events that pass a test.
---```lua
---s'bd [hh hh]':filterEvents(function(e) return e.stop - e.start < 0.5 end)
---```
---@param test function
---@return neap.Pattern
function Pattern:filterEvents(test) end

---Drops signals, and the fragments that do not hold their event's start.
---```lua
---filterOnsets(s'bd/2 sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.filterOnsets(p) end

---Drops signals, and the fragments that do not hold their event's start.
---```lua
---filterOnsets(s'bd/2 sn')
---```
---@return neap.Pattern
function Pattern:filterOnsets() end

---Drops signals.
---```lua
---note(filterDigital(stack(sine, '0 3'))):s'arpy'
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.filterDigital(p) end

---Drops signals.
---```lua
---note(filterDigital(stack(sine, '0 3'))):s'arpy'
---```
---@return neap.Pattern
function Pattern:filterDigital() end

---Keeps only signals.
---```lua
---s'hh*8':pan(filterAnalog(stack(sine, '0 1')))
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.filterAnalog(p) end

---Keeps only signals.
---```lua
---s'hh*8':pan(filterAnalog(stack(sine, '0 1')))
---```
---@return neap.Pattern
function Pattern:filterAnalog() end

---The values of one control, as numbers. Events that have none are dropped.
---```lua
---s'hh*2':pan(extractF('gain', gain'1 0.5'))
---```
---@param control string
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(control: string): neap.Transform
function neap.extractF(control, p) end

---The values of one control, as numbers. Events that have none are dropped.
---```lua
---s'hh*2':pan(extractF('gain', gain'1 0.5'))
---```
---@param control string
---@return neap.Pattern
function Pattern:extractF(control) end

---The values of one control, as whole numbers. Events that have none are dropped.
---```lua
---s'hh*2':n(extractI('cut', cut'1 2'))
---```
---@param control string
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(control: string): neap.Transform
function neap.extractI(control, p) end

---The values of one control, as whole numbers. Events that have none are dropped.
---```lua
---s'hh*2':n(extractI('cut', cut'1 2'))
---```
---@param control string
---@return neap.Pattern
function Pattern:extractI(control) end

---The values of one control, as notes. Events that have none are dropped.
---```lua
---note(extractN('n', n'c e')):s'superpiano'
---```
---@param control string
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(control: string): neap.Transform
function neap.extractN(control, p) end

---The values of one control, as notes. Events that have none are dropped.
---```lua
---note(extractN('n', n'c e')):s'superpiano'
---```
---@param control string
---@return neap.Pattern
function Pattern:extractN(control) end

---The values of one control, as exact times. Events that have none are dropped.
---```lua
---s'hh*2':fast(extractR('speed', speed'1 2'))
---```
---@param control string
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(control: string): neap.Transform
function neap.extractR(control, p) end

---The values of one control, as exact times. Events that have none are dropped.
---```lua
---s'hh*2':fast(extractR('speed', speed'1 2'))
---```
---@param control string
---@return neap.Pattern
function Pattern:extractR(control) end

---The values of one control, as words. Events that have none are dropped.
---```lua
---s(extractS('s', s'bd:1 sn:2'))
---```
---@param control string
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(control: string): neap.Transform
function neap.extractS(control, p) end

---The values of one control, as words. Events that have none are dropped.
---```lua
---s(extractS('s', s'bd:1 sn:2'))
---```
---@param control string
---@return neap.Pattern
function Pattern:extractS(control) end

---The values of one control, as booleans. Events that have none are dropped.
---```lua
---s'bd':struct(extractB('on', pB('on', 't f t')))
---```
---@param control string
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(control: string): neap.Transform
function neap.extractB(control, p) end

---The values of one control, as booleans. Events that have none are dropped.
---```lua
---s'bd':struct(extractB('on', pB('on', 't f t')))
---```
---@param control string
---@return neap.Pattern
function Pattern:extractB(control) end

---During each event, plays the pattern that a function returns for its value. The structure is that of the returned patterns.
---```lua
---innerBind('1 2', function(k) return fast(k, s'bd sn') end)
---```
---@param p neap.Patternable
---@param f function
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.innerBind(p, f) end

---During each event, plays the pattern that a function returns for its value. The structure is that of the returned patterns.
---```lua
---innerBind('1 2', function(k) return fast(k, s'bd sn') end)
---```
---@param f function
---@return neap.Pattern
function Pattern:innerBind(f) end

---As innerBind, but the structure is that of the first pattern.
---```lua
---outerBind('0 1 2', function(k) return n(k):s'<drum tabla>' end)
---```
---@param p neap.Patternable
---@param f function
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.outerBind(p, f) end

---As innerBind, but the structure is that of the first pattern.
---```lua
---outerBind('0 1 2', function(k) return n(k):s'<drum tabla>' end)
---```
---@param f function
---@return neap.Pattern
function Pattern:outerBind(f) end

---As innerBind, but with structure from both: the wholes intersect.
---```lua
---mixBind('2 3', function(k) return fast(k, s'hh') end)
---```
---@param p neap.Patternable
---@param f function
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.mixBind(p, f) end
neap.bind = neap.mixBind

---As innerBind, but with structure from both: the wholes intersect.
---```lua
---mixBind('2 3', function(k) return fast(k, s'hh') end)
---```
---@param f function
---@return neap.Pattern
function Pattern:mixBind(f) end
Pattern.bind = Pattern.mixBind

---Flattens a pattern of patterns, keeping the structure of the inner ones.
---```lua
---innerJoin(fastcat(pure(s'bd*4'), pure(s'hh*8')))
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.innerJoin(p) end

---Flattens a pattern of patterns, keeping the structure of the inner ones.
---```lua
---innerJoin(fastcat(pure(s'bd*4'), pure(s'hh*8')))
---```
---@return neap.Pattern
function Pattern:innerJoin() end

---Flattens a pattern of patterns. Each outer event takes the values that its pattern has where it starts.
---```lua
---outerJoin(pure(s'bd sn'):fast(3))
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.outerJoin(p) end

---Flattens a pattern of patterns. Each outer event takes the values that its pattern has where it starts.
---```lua
---outerJoin(pure(s'bd sn'):fast(3))
---```
---@return neap.Pattern
function Pattern:outerJoin() end

---Flattens a pattern of patterns by fitting a cycle of each into its event.
---```lua
---squeezeJoin(fastcat(pure(s'bd sn'), pure(s'hh*3')))
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.squeezeJoin(p) end

---Flattens a pattern of patterns by fitting a cycle of each into its event.
---```lua
---squeezeJoin(fastcat(pure(s'bd sn'), pure(s'hh*3')))
---```
---@return neap.Pattern
function Pattern:squeezeJoin() end

---Flattens a pattern of patterns by starting the current cycle of each at its event.
---```lua
---trigJoin(pure(s'bd sn hh cp'):fast(2))
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.trigJoin(p) end

---Flattens a pattern of patterns by starting the current cycle of each at its event.
---```lua
---trigJoin(pure(s'bd sn hh cp'):fast(2))
---```
---@return neap.Pattern
function Pattern:trigJoin() end

---Flattens a pattern of patterns by starting cycle 0 of each at its event.
---```lua
---trigZeroJoin(pure(s'<bd cp> sn hh cp'):fast(2))
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.trigZeroJoin(p) end

---Flattens a pattern of patterns by starting cycle 0 of each at its event.
---```lua
---trigZeroJoin(pure(s'<bd cp> sn hh cp'):fast(2))
---```
---@return neap.Pattern
function Pattern:trigZeroJoin() end

---Flattens a pattern of patterns, with structure from both: the wholes intersect.
---```lua
---unwrap(pure(s'bd sn'):fast(3))
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.unwrap(p) end

---Flattens a pattern of patterns, with structure from both: the wholes intersect.
---```lua
---unwrap(pure(s'bd sn'):fast(3))
---```
---@return neap.Pattern
function Pattern:unwrap() end

---Applies a pattern of functions to a pattern of values, with the structure of the functions.
---```lua
---n(appLeft(fromList{math.abs, math.floor}:fast(4), '-2 7.5'))
---```
---@param functions neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(functions: neap.Patternable): neap.Transform
function neap.appLeft(functions, p) end

---Applies a pattern of functions to a pattern of values, with the structure of the functions.
---```lua
---n(appLeft(fromList{math.abs, math.floor}:fast(4), '-2 7.5'))
---```
---@param p neap.Patternable
---@return neap.Pattern
function Pattern:appLeft(p) end

---As appLeft, with the structure of the values.
---```lua
---n(appRight(pure(math.abs), '-2 0 7'))
---```
---@param functions neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(functions: neap.Patternable): neap.Transform
function neap.appRight(functions, p) end

---As appLeft, with the structure of the values.
---```lua
---n(appRight(pure(math.abs), '-2 0 7'))
---```
---@param p neap.Patternable
---@return neap.Pattern
function Pattern:appRight(p) end

---As appLeft, with structure from both.
---```lua
---n(appBoth(pure(math.abs):fast(2), '-2 0 7'))
---```
---@param functions neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(functions: neap.Patternable): neap.Transform
function neap.appBoth(functions, p) end

---As appLeft, with structure from both.
---```lua
---n(appBoth(pure(math.abs):fast(2), '-2 0 7'))
---```
---@param p neap.Patternable
---@return neap.Pattern
function Pattern:appBoth(p) end

---The start of the cycle that a time lies in. A number gives a number, a frac a frac, and a pattern a pattern.
---```lua
---s'drum*4':n(sig(sam))
---```
---@param time any
---@return any
function neap.sam(time) end

---The start of the cycle that a time lies in. A number gives a number, a frac a frac, and a pattern a pattern.
---```lua
---s'drum*4':n(sig(sam))
---```
---@return any
function Pattern:sam() end

---The start of the cycle after the one that a time lies in.
---```lua
---s'drum*4':n(sig(nextSam))
---```
---@param time any
---@return any
function neap.nextSam(time) end

---The start of the cycle after the one that a time lies in.
---```lua
---s'drum*4':n(sig(nextSam))
---```
---@return any
function Pattern:nextSam() end

---How far a time is into its cycle, from 0 up to 1.
---```lua
---s'hh*8':pan(sig(cyclePos))
---```
---@param time any
---@return any
function neap.cyclePos(time) end

---How far a time is into its cycle, from 0 up to 1.
---```lua
---s'hh*8':pan(sig(cyclePos))
---```
---@return any
function Pattern:cyclePos() end

---The player's control value of that name, as a number; `default` until it is set.
---```lua
---s'bd*4':pan(cF(0.5, 'x'))
---```
---@param default any
---@param name string
---@return neap.Pattern
function neap.cF(default, name) end

---The player's control value of that name, as a number; `default` until it is set.
---```lua
---s'bd*4':pan(cF(0.5, 'x'))
---```
---@param name string
---@return neap.Pattern
function Pattern:cF(name) end

---As `cF`, with 0 for the default.
---```lua
---s'bd*4':pan(cF0'x')
---```
---@param name string
---@return neap.Pattern
function neap.cF0(name) end

---As `cF`, with 0 for the default.
---```lua
---s'bd*4':pan(cF0'x')
---```
---@return neap.Pattern
function Pattern:cF0() end

---As `cF`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':pan(cF_'x'))
---```
---@param name string
---@return neap.Pattern
function neap.cF_(name) end

---As `cF`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':pan(cF_'x'))
---```
---@return neap.Pattern
function Pattern:cF_() end

---The player's control value of that name, as a whole number; `default` until it is set.
---```lua
---s'bd*4':n(cI(1, 'x'))
---```
---@param default any
---@param name string
---@return neap.Pattern
function neap.cI(default, name) end

---The player's control value of that name, as a whole number; `default` until it is set.
---```lua
---s'bd*4':n(cI(1, 'x'))
---```
---@param name string
---@return neap.Pattern
function Pattern:cI(name) end

---As `cI`, with 0 for the default.
---```lua
---s'bd*4':n(cI0'x')
---```
---@param name string
---@return neap.Pattern
function neap.cI0(name) end

---As `cI`, with 0 for the default.
---```lua
---s'bd*4':n(cI0'x')
---```
---@return neap.Pattern
function Pattern:cI0() end

---As `cI`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':n(cI_'x'))
---```
---@param name string
---@return neap.Pattern
function neap.cI_(name) end

---As `cI`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':n(cI_'x'))
---```
---@return neap.Pattern
function Pattern:cI_() end

---The player's control value of that name, as a note; `default` until it is set.
---```lua
---s'bd*4':n(cN('e', 'x'))
---```
---@param default any
---@param name string
---@return neap.Pattern
function neap.cN(default, name) end

---The player's control value of that name, as a note; `default` until it is set.
---```lua
---s'bd*4':n(cN('e', 'x'))
---```
---@param name string
---@return neap.Pattern
function Pattern:cN(name) end

---As `cN`, with 0 for the default.
---```lua
---s'bd*4':n(cN0'x')
---```
---@param name string
---@return neap.Pattern
function neap.cN0(name) end

---As `cN`, with 0 for the default.
---```lua
---s'bd*4':n(cN0'x')
---```
---@return neap.Pattern
function Pattern:cN0() end

---As `cN`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':n(cN_'x'))
---```
---@param name string
---@return neap.Pattern
function neap.cN_(name) end

---As `cN`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':n(cN_'x'))
---```
---@return neap.Pattern
function Pattern:cN_() end

---The player's control value of that name, as a word; `default` until it is set.
---```lua
---s'bd*4':vowel(cS('a', 'x'))
---```
---@param default any
---@param name string
---@return neap.Pattern
function neap.cS(default, name) end

---The player's control value of that name, as a word; `default` until it is set.
---```lua
---s'bd*4':vowel(cS('a', 'x'))
---```
---@param name string
---@return neap.Pattern
function Pattern:cS(name) end

---As `cS`, with the empty word for the default.
---```lua
---s'bd*4':vowel(cS0'x')
---```
---@param name string
---@return neap.Pattern
function neap.cS0(name) end

---As `cS`, with the empty word for the default.
---```lua
---s'bd*4':vowel(cS0'x')
---```
---@return neap.Pattern
function Pattern:cS0() end

---As `cS`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':vowel(cS_'x'))
---```
---@param name string
---@return neap.Pattern
function neap.cS_(name) end

---As `cS`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':vowel(cS_'x'))
---```
---@return neap.Pattern
function Pattern:cS_() end

---The player's control value of that name, as a boolean; `default` until it is set.
---```lua
---s'bd*4':mask(inv(cB(false, 'x')))
---```
---@param default any
---@param name string
---@return neap.Pattern
function neap.cB(default, name) end

---The player's control value of that name, as a boolean; `default` until it is set.
---```lua
---s'bd*4':mask(inv(cB(false, 'x')))
---```
---@param name string
---@return neap.Pattern
function Pattern:cB(name) end

---As `cB`, with false for the default.
---```lua
---s'bd*4':mask(inv(cB0'x'))
---```
---@param name string
---@return neap.Pattern
function neap.cB0(name) end

---As `cB`, with false for the default.
---```lua
---s'bd*4':mask(inv(cB0'x'))
---```
---@return neap.Pattern
function Pattern:cB0() end

---As `cB`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':mask(inv(cB_'x')))
---```
---@param name string
---@return neap.Pattern
function neap.cB_(name) end

---As `cB`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':mask(inv(cB_'x')))
---```
---@return neap.Pattern
function Pattern:cB_() end

---The player's control value of that name, as an exact time; `default` until it is set.
---```lua
---s'bd*4':late(cT(0.125, 'x'))
---```
---@param default any
---@param name string
---@return neap.Pattern
function neap.cT(default, name) end
neap.cR = neap.cT

---The player's control value of that name, as an exact time; `default` until it is set.
---```lua
---s'bd*4':late(cT(0.125, 'x'))
---```
---@param name string
---@return neap.Pattern
function Pattern:cT(name) end
Pattern.cR = Pattern.cT

---As `cT`, with 0 for the default.
---```lua
---s'bd*4':late(cT0'x')
---```
---@param name string
---@return neap.Pattern
function neap.cT0(name) end
neap.cR0 = neap.cT0

---As `cT`, with 0 for the default.
---```lua
---s'bd*4':late(cT0'x')
---```
---@return neap.Pattern
function Pattern:cT0() end
Pattern.cR0 = Pattern.cT0

---As `cT`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':late(cT_'x'))
---```
---@param name string
---@return neap.Pattern
function neap.cT_(name) end
neap.cR_ = neap.cT_

---As `cT`, but silent until the value is set.
---```lua
---stack(s'cp', s'bd*4':late(cT_'x'))
---```
---@return neap.Pattern
function Pattern:cT_() end
Pattern.cR_ = Pattern.cT_

---The pattern that a control value is set to, as it is; silent until then.
---```lua
---stack(s'cp', s(cP'drums'))
---```
---@param name string
---@return neap.Pattern
function neap.cP(name) end

---The pattern that a control value is set to, as it is; silent until then.
---```lua
---stack(s'cp', s(cP'drums'))
---```
---@return neap.Pattern
function Pattern:cP() end

---Turns seconds into cycles at the player's tempo.
---```lua
---s'bd sn':late(sec(0.25))
---```
---@param p neap.Numbers
---@return neap.Pattern
function neap.sec(p) end

---Turns seconds into cycles at the player's tempo.
---```lua
---s'bd sn':late(sec(0.25))
---```
---@return neap.Pattern
function Pattern:sec() end

---Turns milliseconds into cycles at the player's tempo.
---```lua
---s'bd sn':late(msec(250))
---```
---@param p neap.Numbers
---@return neap.Pattern
function neap.msec(p) end

---Turns milliseconds into cycles at the player's tempo.
---```lua
---s'bd sn':late(msec(250))
---```
---@return neap.Pattern
function Pattern:msec() end

---Moves a pattern's cycle 0 to the moment at which it is given to a stream.
---```lua
---trigger(s'<bd cp> sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.trigger(p) end

---Moves a pattern's cycle 0 to the moment at which it is given to a stream.
---```lua
---trigger(s'<bd cp> sn')
---```
---@return neap.Pattern
function Pattern:trigger() end

---As `trigger`, to the start of the next cycle.
---```lua
---qtrigger(s'<bd cp> sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.ctrigger(p) end
neap.qtrigger = neap.ctrigger
neap.qt = neap.ctrigger

---As `trigger`, to the start of the next cycle.
---```lua
---qtrigger(s'<bd cp> sn')
---```
---@return neap.Pattern
function Pattern:ctrigger() end
Pattern.qtrigger = Pattern.ctrigger
Pattern.qt = Pattern.ctrigger

---As `trigger`, to the nearest start of a cycle.
---```lua
---rtrigger(s'<bd cp> sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.rtrigger(p) end

---As `trigger`, to the nearest start of a cycle.
---```lua
---rtrigger(s'<bd cp> sn')
---```
---@return neap.Pattern
function Pattern:rtrigger() end

---As `trigger`, to the start of the current cycle.
---```lua
---ftrigger(s'<bd cp> sn')
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.ftrigger(p) end

---As `trigger`, to the start of the current cycle.
---```lua
---ftrigger(s'<bd cp> sn')
---```
---@return neap.Pattern
function Pattern:ftrigger() end

---As `trigger`, to the next multiple of `cycles`.
---```lua
---mtrigger(4, s'<bd cp> sn')
---```
---@param cycles neap.Numbers
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(cycles: neap.Numbers): neap.Transform
function neap.mtrigger(cycles, p) end
neap.mt = neap.mtrigger

---As `trigger`, to the next multiple of `cycles`.
---```lua
---mtrigger(4, s'<bd cp> sn')
---```
---@param cycles neap.Numbers
---@return neap.Pattern
function Pattern:mtrigger(cycles) end
Pattern.mt = Pattern.mtrigger

---As `trigger`, to the time that `f` returns for that exact moment.
---```lua
---triggerWith(function(t) return nextSam(t) + 1/2 end, s'<bd cp> sn')
---```
---@param f function
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(f: function): neap.Transform
function neap.triggerWith(f, p) end

---As `trigger`, to the time that `f` returns for that exact moment.
---```lua
---triggerWith(function(t) return nextSam(t) + 1/2 end, s'<bd cp> sn')
---```
---@param f function
---@return neap.Pattern
function Pattern:triggerWith(f) end

---Gives each onset that is played the next of the values. Every control has this form of its own, without the first argument: `nTake`, `speedTake`.
---```lua
---s'arpy(5,8)':pTake('n', 'tune', { 0, 2, 4 })
---```
---@param control string
---@param counter string
---@param values (any)[]
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pTake(control, counter, values, p) end

---Gives each onset that is played the next of the values. Every control has this form of its own, without the first argument: `nTake`, `speedTake`.
---```lua
---s'arpy(5,8)':pTake('n', 'tune', { 0, 2, 4 })
---```
---@param control string
---@param counter string
---@param values (any)[]
---@return neap.Pattern
function Pattern:pTake(control, counter, values) end

---Counts the onsets that are played, from 0. Every control has this form of its own, without the first argument: `nCount`.
---```lua
---s'arpy(5,8)':pCount('n', 'step')
---```
---@param control string
---@param counter string
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pCount(control, counter, p) end

---Counts the onsets that are played, from 0. Every control has this form of its own, without the first argument: `nCount`.
---```lua
---s'arpy(5,8)':pCount('n', 'step')
---```
---@param control string
---@param counter string
---@return neap.Pattern
function Pattern:pCount(control, counter) end

---As `pCount`, starting again at `limit`. Every control has this form of its own, without the first argument: `nCountTo`.
---```lua
---s'arpy(5,8)':pCountTo('n', 'step', 3)
---```
---@param control string
---@param counter string
---@param limit neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pCountTo(control, counter, limit, p) end

---As `pCount`, starting again at `limit`. Every control has this form of its own, without the first argument: `nCountTo`.
---```lua
---s'arpy(5,8)':pCountTo('n', 'step', 3)
---```
---@param control string
---@param counter string
---@param limit neap.Numbers
---@return neap.Pattern
function Pattern:pCountTo(control, counter, limit) end

---Moves a control while a sound plays, through one of SuperDirt's buses. Each control has this form of its own, without the first argument: `cutoffbus`.
---```lua
---s'bev':pbus('cutoff', 1, '400 2000 800')
---```
---@param control string
---@param bus neap.Numbers
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pbus(control, bus, values, p) end

---Moves a control while a sound plays, through one of SuperDirt's buses. Each control has this form of its own, without the first argument: `cutoffbus`.
---```lua
---s'bev':pbus('cutoff', 1, '400 2000 800')
---```
---@param control string
---@param bus neap.Numbers
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:pbus(control, bus, values) end

---Has a control follow a bus that another pattern moves. Each control has this form of its own, without the first argument: `cutoffrecv`.
---```lua
---s'bev':precv('cutoff', 1)
---```
---@param control string
---@param bus neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.precv(control, bus, p) end

---Has a control follow a bus that another pattern moves. Each control has this form of its own, without the first argument: `cutoffrecv`.
---```lua
---s'bev':precv('cutoff', 1)
---```
---@param control string
---@param bus neap.Numbers
---@return neap.Pattern
function Pattern:precv(control, bus) end

---Adds `other` to `p`, in the rhythm of `p`: Tidal's `|+`.
---```lua
---note'0 4 7':s'arpy':add(n'0 12')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.add(other, p) end

---Adds `other` to `p`, in the rhythm of `p`: Tidal's `|+`.
---```lua
---note'0 4 7':s'arpy':add(n'0 12')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:add(other) end

---Adds `other` to `p`, in the rhythm of both: Tidal's `|+|`.
---```lua
---note'0 4 7':s'arpy':addBoth(n'0 12')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.addBoth(other, p) end

---Adds `other` to `p`, in the rhythm of both: Tidal's `|+|`.
---```lua
---note'0 4 7':s'arpy':addBoth(n'0 12')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:addBoth(other) end

---Adds `other` to `p`, in the rhythm of `other`: Tidal's `+|`.
---```lua
---note'0 4 7':s'arpy':addRight(n'0 12')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.addRight(other, p) end

---Adds `other` to `p`, in the rhythm of `other`: Tidal's `+|`.
---```lua
---note'0 4 7':s'arpy':addRight(n'0 12')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:addRight(other) end

---Adds `other` to `p`, with a cycle of `other` in each event: Tidal's `||+`.
---```lua
---note'0 4 7':s'arpy':addSqueeze(n'0 12')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.addSqueeze(other, p) end

---Adds `other` to `p`, with a cycle of `other` in each event: Tidal's `||+`.
---```lua
---note'0 4 7':s'arpy':addSqueeze(n'0 12')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:addSqueeze(other) end

---Subtracts `other` from `p`, in the rhythm of `p`: Tidal's `|-`.
---```lua
---note'0 4 7':s'arpy':sub(n'0 12')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.sub(other, p) end

---Subtracts `other` from `p`, in the rhythm of `p`: Tidal's `|-`.
---```lua
---note'0 4 7':s'arpy':sub(n'0 12')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:sub(other) end

---Subtracts `other` from `p`, in the rhythm of both: Tidal's `|-|`.
---```lua
---note'0 4 7':s'arpy':subBoth(n'0 12')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.subBoth(other, p) end

---Subtracts `other` from `p`, in the rhythm of both: Tidal's `|-|`.
---```lua
---note'0 4 7':s'arpy':subBoth(n'0 12')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:subBoth(other) end

---Subtracts `other` from `p`, in the rhythm of `other`: Tidal's `-|`.
---```lua
---note'0 4 7':s'arpy':subRight(n'0 12')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.subRight(other, p) end

---Subtracts `other` from `p`, in the rhythm of `other`: Tidal's `-|`.
---```lua
---note'0 4 7':s'arpy':subRight(n'0 12')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:subRight(other) end

---Subtracts `other` from `p`, with a cycle of `other` in each event: Tidal's `||-`.
---```lua
---note'0 4 7':s'arpy':subSqueeze(n'0 12')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.subSqueeze(other, p) end

---Subtracts `other` from `p`, with a cycle of `other` in each event: Tidal's `||-`.
---```lua
---note'0 4 7':s'arpy':subSqueeze(n'0 12')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:subSqueeze(other) end

---Multiplies `p` by `other`, in the rhythm of `p`: Tidal's `|*`.
---```lua
---s'bd*3':speed'1 2 3':mul(speed'1 1.5')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.mul(other, p) end

---Multiplies `p` by `other`, in the rhythm of `p`: Tidal's `|*`.
---```lua
---s'bd*3':speed'1 2 3':mul(speed'1 1.5')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:mul(other) end

---Multiplies `p` by `other`, in the rhythm of both: Tidal's `|*|`.
---```lua
---s'bd*3':speed'1 2 3':mulBoth(speed'1 1.5')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.mulBoth(other, p) end

---Multiplies `p` by `other`, in the rhythm of both: Tidal's `|*|`.
---```lua
---s'bd*3':speed'1 2 3':mulBoth(speed'1 1.5')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:mulBoth(other) end

---Multiplies `p` by `other`, in the rhythm of `other`: Tidal's `*|`.
---```lua
---s'bd*3':speed'1 2 3':mulRight(speed'1 1.5')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.mulRight(other, p) end

---Multiplies `p` by `other`, in the rhythm of `other`: Tidal's `*|`.
---```lua
---s'bd*3':speed'1 2 3':mulRight(speed'1 1.5')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:mulRight(other) end

---Multiplies `p` by `other`, with a cycle of `other` in each event: Tidal's `||*`.
---```lua
---s'bd*3':speed'1 2 3':mulSqueeze(speed'1 1.5')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.mulSqueeze(other, p) end

---Multiplies `p` by `other`, with a cycle of `other` in each event: Tidal's `||*`.
---```lua
---s'bd*3':speed'1 2 3':mulSqueeze(speed'1 1.5')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:mulSqueeze(other) end

---Divides `p` by `other`, in the rhythm of `p`: Tidal's `|/`.
---```lua
---s'bd*3':speed'1 2 3':div(speed'1 2')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.div(other, p) end

---Divides `p` by `other`, in the rhythm of `p`: Tidal's `|/`.
---```lua
---s'bd*3':speed'1 2 3':div(speed'1 2')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:div(other) end

---Divides `p` by `other`, in the rhythm of both: Tidal's `|/|`.
---```lua
---s'bd*3':speed'1 2 3':divBoth(speed'1 2')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.divBoth(other, p) end

---Divides `p` by `other`, in the rhythm of both: Tidal's `|/|`.
---```lua
---s'bd*3':speed'1 2 3':divBoth(speed'1 2')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:divBoth(other) end

---Divides `p` by `other`, in the rhythm of `other`: Tidal's `/|`.
---```lua
---s'bd*3':speed'1 2 3':divRight(speed'1 2')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.divRight(other, p) end

---Divides `p` by `other`, in the rhythm of `other`: Tidal's `/|`.
---```lua
---s'bd*3':speed'1 2 3':divRight(speed'1 2')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:divRight(other) end

---Divides `p` by `other`, with a cycle of `other` in each event: Tidal's `||/`.
---```lua
---s'bd*3':speed'1 2 3':divSqueeze(speed'1 2')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.divSqueeze(other, p) end

---Divides `p` by `other`, with a cycle of `other` in each event: Tidal's `||/`.
---```lua
---s'bd*3':speed'1 2 3':divSqueeze(speed'1 2')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:divSqueeze(other) end

---Takes `p` modulo `other`, in the rhythm of `p`: Tidal's `|%`.
---```lua
---note'0 4 7':s'arpy':mod(n'3 5')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.mod(other, p) end

---Takes `p` modulo `other`, in the rhythm of `p`: Tidal's `|%`.
---```lua
---note'0 4 7':s'arpy':mod(n'3 5')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:mod(other) end

---Takes `p` modulo `other`, in the rhythm of both: Tidal's `|%|`.
---```lua
---note'0 4 7':s'arpy':modBoth(n'3 5')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.modBoth(other, p) end

---Takes `p` modulo `other`, in the rhythm of both: Tidal's `|%|`.
---```lua
---note'0 4 7':s'arpy':modBoth(n'3 5')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:modBoth(other) end

---Takes `p` modulo `other`, in the rhythm of `other`: Tidal's `%|`.
---```lua
---note'0 4 7':s'arpy':modRight(n'3 5')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.modRight(other, p) end

---Takes `p` modulo `other`, in the rhythm of `other`: Tidal's `%|`.
---```lua
---note'0 4 7':s'arpy':modRight(n'3 5')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:modRight(other) end

---Takes `p` modulo `other`, with a cycle of `other` in each event: Tidal's `||%`.
---```lua
---note'0 4 7':s'arpy':modSqueeze(n'3 5')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.modSqueeze(other, p) end

---Takes `p` modulo `other`, with a cycle of `other` in each event: Tidal's `||%`.
---```lua
---note'0 4 7':s'arpy':modSqueeze(n'3 5')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:modSqueeze(other) end

---Raises `p` to the power `other`, in the rhythm of `p`: Tidal's `|**`.
---```lua
---s'bd*3':speed'1 2 3':pow(speed'0.5 2')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.pow(other, p) end

---Raises `p` to the power `other`, in the rhythm of `p`: Tidal's `|**`.
---```lua
---s'bd*3':speed'1 2 3':pow(speed'0.5 2')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:pow(other) end

---Raises `p` to the power `other`, in the rhythm of both: Tidal's `|**|`.
---```lua
---s'bd*3':speed'1 2 3':powBoth(speed'0.5 2')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.powBoth(other, p) end

---Raises `p` to the power `other`, in the rhythm of both: Tidal's `|**|`.
---```lua
---s'bd*3':speed'1 2 3':powBoth(speed'0.5 2')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:powBoth(other) end

---Raises `p` to the power `other`, in the rhythm of `other`: Tidal's `**|`.
---```lua
---s'bd*3':speed'1 2 3':powRight(speed'0.5 2')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.powRight(other, p) end

---Raises `p` to the power `other`, in the rhythm of `other`: Tidal's `**|`.
---```lua
---s'bd*3':speed'1 2 3':powRight(speed'0.5 2')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:powRight(other) end

---Raises `p` to the power `other`, with a cycle of `other` in each event: Tidal's `||**`.
---```lua
---s'bd*3':speed'1 2 3':powSqueeze(speed'0.5 2')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.powSqueeze(other, p) end

---Raises `p` to the power `other`, with a cycle of `other` in each event: Tidal's `||**`.
---```lua
---s'bd*3':speed'1 2 3':powSqueeze(speed'0.5 2')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:powSqueeze(other) end

---Merges the two, where `other` wins, in the rhythm of `p`: Tidal's `|>`.
---```lua
---s'bd*3':speed'1 2 3':set(speed'2 4')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.set(other, p) end

---Merges the two, where `other` wins, in the rhythm of `p`: Tidal's `|>`.
---```lua
---s'bd*3':speed'1 2 3':set(speed'2 4')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:set(other) end

---Merges the two, where `other` wins, in the rhythm of both: Tidal's `|>|`.
---```lua
---s'bd*3':speed'1 2 3':setBoth(speed'2 4')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.setBoth(other, p) end

---Merges the two, where `other` wins, in the rhythm of both: Tidal's `|>|`.
---```lua
---s'bd*3':speed'1 2 3':setBoth(speed'2 4')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:setBoth(other) end

---Merges the two, where `other` wins, in the rhythm of `other`: Tidal's `>|`.
---```lua
---s'bd*3':speed'1 2 3':setRight(speed'2 4')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.setRight(other, p) end

---Merges the two, where `other` wins, in the rhythm of `other`: Tidal's `>|`.
---```lua
---s'bd*3':speed'1 2 3':setRight(speed'2 4')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:setRight(other) end

---Merges the two, where `other` wins, with a cycle of `other` in each event: Tidal's `||>`.
---```lua
---s'bd*3':speed'1 2 3':setSqueeze(speed'2 4')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.setSqueeze(other, p) end

---Merges the two, where `other` wins, with a cycle of `other` in each event: Tidal's `||>`.
---```lua
---s'bd*3':speed'1 2 3':setSqueeze(speed'2 4')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:setSqueeze(other) end

---Merges the two, where `p` wins, in the rhythm of `p`: Tidal's `|<`.
---```lua
---s'bd*3':speed'1 2 3':keep(pan'0 1')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.keep(other, p) end

---Merges the two, where `p` wins, in the rhythm of `p`: Tidal's `|<`.
---```lua
---s'bd*3':speed'1 2 3':keep(pan'0 1')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:keep(other) end

---Merges the two, where `p` wins, in the rhythm of both: Tidal's `|<|`.
---```lua
---s'bd*3':speed'1 2 3':keepBoth(pan'0 1')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.keepBoth(other, p) end

---Merges the two, where `p` wins, in the rhythm of both: Tidal's `|<|`.
---```lua
---s'bd*3':speed'1 2 3':keepBoth(pan'0 1')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:keepBoth(other) end

---Merges the two, where `p` wins, in the rhythm of `other`: Tidal's `<|`.
---```lua
---s'bd*3':speed'1 2 3':keepRight(pan'0 1')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.keepRight(other, p) end

---Merges the two, where `p` wins, in the rhythm of `other`: Tidal's `<|`.
---```lua
---s'bd*3':speed'1 2 3':keepRight(pan'0 1')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:keepRight(other) end

---Merges the two, where `p` wins, with a cycle of `other` in each event: Tidal's `||<`.
---```lua
---s'bd*3':speed'1 2 3':keepSqueeze(pan'0 1')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.keepSqueeze(other, p) end

---Merges the two, where `p` wins, with a cycle of `other` in each event: Tidal's `||<`.
---```lua
---s'bd*3':speed'1 2 3':keepSqueeze(pan'0 1')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:keepSqueeze(other) end

---Joins the words of `other` to those of `p`, in the rhythm of `p`: Tidal's `|++`.
---```lua
---mini'b s b':concat('d')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.concat(other, p) end

---Joins the words of `other` to those of `p`, in the rhythm of `p`: Tidal's `|++`.
---```lua
---mini'b s b':concat('d')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:concat(other) end

---Joins the words of `other` to those of `p`, in the rhythm of both: Tidal's `|++|`.
---```lua
---mini'b s b':concatBoth('d')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.concatBoth(other, p) end

---Joins the words of `other` to those of `p`, in the rhythm of both: Tidal's `|++|`.
---```lua
---mini'b s b':concatBoth('d')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:concatBoth(other) end

---Joins the words of `other` to those of `p`, in the rhythm of `other`: Tidal's `++|`.
---```lua
---mini'b s b':concatRight('d')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.concatRight(other, p) end

---Joins the words of `other` to those of `p`, in the rhythm of `other`: Tidal's `++|`.
---```lua
---mini'b s b':concatRight('d')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:concatRight(other) end

---Joins the words of `other` to those of `p`, with a cycle of `other` in each event: Tidal's `||++`.
---```lua
---mini'b s b':concatSqueeze('d')
---```
---@param other neap.Patternable
---@param p neap.Patternable
---@return neap.Pattern
---@overload fun(other: neap.Patternable): neap.Transform
function neap.concatSqueeze(other, p) end

---Joins the words of `other` to those of `p`, with a cycle of `other` in each event: Tidal's `||++`.
---```lua
---mini'b s b':concatSqueeze('d')
---```
---@param other neap.Patternable
---@return neap.Pattern
function Pattern:concatSqueeze(other) end

---Changes the sign of every number, as `-p` does.
---```lua
---negate(note'0 4 7'):s'arpy'
---```
---@param p neap.Patternable
---@return neap.Pattern
function neap.negate(p) end

---Changes the sign of every number, as `-p` does.
---```lua
---negate(note'0 4 7'):s'arpy'
---```
---@return neap.Pattern
function Pattern:negate() end

---Changes a sample's speed as it plays, ending at 1 + this times the first.
---```lua
---s'arpy*2':accelerate'1 -0.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.accelerate(values, p) end

---Changes a sample's speed as it plays, ending at 1 + this times the first.
---```lua
---s'arpy*2':accelerate'1 -0.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:accelerate(values) end

---Seconds for the envelope of `adsr` to rise.
---```lua
---note'c e':s'saw':adsrattack(0.2)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.adsrattack(values, p) end

---Seconds for the envelope of `adsr` to rise.
---```lua
---note'c e':s'saw':adsrattack(0.2)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:adsrattack(values) end

---Seconds for the envelope of `adsr` to fall to its sustain.
---```lua
---note'c e':s'saw':adsrdecay(0.2)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.adsrdecay(values, p) end

---Seconds for the envelope of `adsr` to fall to its sustain.
---```lua
---note'c e':s'saw':adsrdecay(0.2)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:adsrdecay(values) end

---Seconds for the envelope of `adsr` to fall once the note has ended.
---```lua
---note'c e':s'saw':adsrrelease(0.8)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.adsrrelease(values, p) end

---Seconds for the envelope of `adsr` to fall once the note has ended.
---```lua
---note'c e':s'saw':adsrrelease(0.8)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:adsrrelease(values) end

---The level, from 0 to 1, at which the envelope of `adsr` stays until the note ends.
---```lua
---note'c e':s'saw':adsrdecay(0.1):adsrsustain(0.3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.adsrsustain(values, p) end

---The level, from 0 to 1, at which the envelope of `adsr` stays until the note ends.
---```lua
---note'c e':s'saw':adsrdecay(0.1):adsrsustain(0.3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:adsrsustain(values) end

---Loudness on a linear scale; 0.4 by default.
---```lua
---s'bd sn':amp'0.4 0.2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.amp(values, p) end

---Loudness on a linear scale; 0.4 by default.
---```lua
---s'bd sn':amp'0.4 0.2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:amp(values) end

---Raw bytes, as for a MIDI system-exclusive message.
---```lua
---s'midi':midicmd'sysex':array { 240, 126, 247 }
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.array(values, p) end

---Raw bytes, as for a MIDI system-exclusive message.
---```lua
---s'midi':midicmd'sysex':array { 240, 126, 247 }
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:array(values) end

---Seconds for the envelope to rise; give `release` too.
---```lua
---s'pad':attack(0.2):release(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.attack(values, p) end
neap.att = neap.attack

---Seconds for the envelope to rise; give `release` too.
---```lua
---s'pad':attack(0.2):release(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:attack(values) end
Pattern.att = Pattern.attack

---The centre of a band-pass filter, in Hz.
---```lua
---s'bd sn':bandf'400 2000'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.bandf(values, p) end
neap.bpf = neap.bandf

---The centre of a band-pass filter, in Hz.
---```lua
---s'bd sn':bandf'400 2000'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:bandf(values) end
Pattern.bpf = Pattern.bandf

---How narrow the band-pass filter is, from 1 up.
---```lua
---s'sn*2':bandf(1000):bandq'1 8'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.bandq(values, p) end
neap.bpq = neap.bandq

---How narrow the band-pass filter is, from 1 up.
---```lua
---s'sn*2':bandf(1000):bandq'1 8'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:bandq(values) end
Pattern.bpq = Pattern.bandq

---A prefix for the sound's name, to choose a kit.
---```lua
---s'bd sn':bank'tr808'
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.bank(values, p) end

---A prefix for the sound's name, to choose a kit.
---```lua
---s'bd sn':bank'tr808'
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:bank(values) end

---Where in the sample to start, from 0 to 1.
---```lua
---s'bev*2':begin'0 0.5':cut(1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.begin(values, p) end

---Where in the sample to start, from 0 to 1.
---```lua
---s'bev*2':begin'0 0.5':cut(1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:begin(values) end

---Shifts and stretches the spectrum's bins.
---```lua
---s'bd sn':binshift'0.1 0.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.binshift(values, p) end

---Shifts and stretches the spectrum's bins.
---```lua
---s'bd sn':binshift'0.1 0.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:binshift(values) end

---The state of button 0 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button0'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button0(values, p) end

---The state of button 0 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button0'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button0(values) end

---The state of button 1 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button1'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button1(values, p) end

---The state of button 1 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button1'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button1(values) end

---The state of button 10 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button10'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button10(values, p) end

---The state of button 10 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button10'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button10(values) end

---The state of button 11 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button11'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button11(values, p) end

---The state of button 11 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button11'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button11(values) end

---The state of button 12 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button12'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button12(values, p) end

---The state of button 12 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button12'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button12(values) end

---The state of button 13 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button13'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button13(values, p) end

---The state of button 13 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button13'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button13(values) end

---The state of button 14 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button14'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button14(values, p) end

---The state of button 14 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button14'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button14(values) end

---The state of button 15 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button15'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button15(values, p) end

---The state of button 15 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button15'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button15(values) end

---The state of button 2 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button2'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button2(values, p) end

---The state of button 2 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button2'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button2(values) end

---The state of button 3 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button3'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button3(values, p) end

---The state of button 3 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button3'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button3(values) end

---The state of button 4 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button4'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button4(values, p) end

---The state of button 4 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button4'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button4(values) end

---The state of button 5 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button5'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button5(values, p) end

---The state of button 5 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button5'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button5(values) end

---The state of button 6 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button6'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button6(values, p) end

---The state of button 6 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button6'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button6(values) end

---The state of button 7 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button7'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button7(values, p) end

---The state of button 7 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button7'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button7(values) end

---The state of button 8 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button8'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button8(values, p) end

---The state of button 8 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button8'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button8(values) end

---The state of button 9 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button9'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.button9(values, p) end

---The state of button 9 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':button9'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:button9(values) end

---The number of a MIDI controller.
---```lua
---s'midi':ccn(74):ccv(64)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.ccn(values, p) end

---The number of a MIDI controller.
---```lua
---s'midi':ccn(74):ccv(64)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:ccn(values) end

---The value for the MIDI controller `ccn`, from 0 to 127.
---```lua
---s'midi*2':ccn(74):ccv'0 127'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.ccv(values, p) end

---The value for the MIDI controller `ccn`, from 0 to 127.
---```lua
---s'midi*2':ccn(74):ccv'0 127'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:ccv(values) end

---The output channel, as a whole number.
---```lua
---s'bd sn':channel'0 1'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.channel(values, p) end

---The output channel, as a whole number.
---```lua
---s'bd sn':channel'0 1'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:channel(values) end

---How long a drum machine's closed hi-hat rings. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':clhatdecay'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.clhatdecay(values, p) end
neap.chdecay = neap.clhatdecay

---How long a drum machine's closed hi-hat rings. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':clhatdecay'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:clhatdecay(values) end
Pattern.chdecay = Pattern.clhatdecay

---Lowers the sample rate by this factor.
---```lua
---s'bd sn':coarse'4 16'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.coarse(values, p) end

---Lowers the sample rate by this factor.
---```lua
---s'bd sn':coarse'4 16'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:coarse(values) end

---A comb filter on the spectrum.
---```lua
---s'bd sn':comb'0.2 0.8'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.comb(values, p) end

---A comb filter on the spectrum.
---```lua
---s'bd sn':comb'0.2 0.8'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:comb(values) end

---The value for the MIDI controller `ctlNum`.
---```lua
---s'midi':midicmd'control':ctlNum(74):control(64)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.control(values, p) end

---The value for the MIDI controller `ctlNum`.
---```lua
---s'midi':midicmd'control':ctlNum(74):control(64)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:control(values) end

---Sets the tempo in cycles a second, from this onset on.
---```lua
---s'bd sn':cps(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.cps(values, p) end

---Sets the tempo in cycles a second, from this onset on.
---```lua
---s'bd sn':cps(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:cps(values) end

---Lowers the bit depth: 16 is clean, and 1 is harshest.
---```lua
---s'bd sn':crush'8 3'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.crush(values, p) end

---Lowers the bit depth: 16 is clean, and 1 is harshest.
---```lua
---s'bd sn':crush'8 3'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:crush(values) end

---The number of a MIDI controller, for `control`.
---```lua
---s'midi':midicmd'control':ctlNum(74):control(64)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.ctlNum(values, p) end

---The number of a MIDI controller, for `control`.
---```lua
---s'midi':midicmd'control':ctlNum(74):control(64)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:ctlNum(values) end

---A transposition in semitones. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':ctranspose'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.ctranspose(values, p) end

---A transposition in semitones. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':ctranspose'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:ctranspose(values) end

---Bends the lines of `attack`, `release` and `tilt`; 0 is straight.
---```lua
---s'sn*2':release(0.2):curve'-4 4'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.curve(values, p) end

---Bends the lines of `attack`, `release` and `tilt`; 0 is straight.
---```lua
---s'sn*2':release(0.2):curve'-4 4'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:curve(values) end

---A group in which each new sound stops the one before; 0 is none.
---```lua
---s'ho*4':cut(1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.cut(values, p) end

---A group in which each new sound stops the one before; 0 is none.
---```lua
---s'ho*4':cut(1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:cut(values) end

---The frequency of a low-pass filter, in Hz.
---```lua
---s'hh*8':cutoff(range(500, 8000, saw))
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.cutoff(values, p) end
neap.ctf = neap.cutoff
neap.lpf = neap.cutoff

---The frequency of a low-pass filter, in Hz.
---```lua
---s'hh*8':cutoff(range(500, 8000, saw))
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:cutoff(values) end
Pattern.ctf = Pattern.cutoff
Pattern.lpf = Pattern.cutoff

---How far an envelope moves the filter's cutoff. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':cutoffegint'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.cutoffegint(values, p) end
neap.ctfg = neap.cutoffegint

---How far an envelope moves the filter's cutoff. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':cutoffegint'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:cutoffegint(values) end
Pattern.ctfg = Pattern.cutoffegint

---How quickly a synth's sound dies away; each synth has its own range.
---```lua
---s'supergong':decay'<0.2 1>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.decay(values, p) end

---How quickly a synth's sound dies away; each synth has its own range.
---```lua
---s'supergong':decay'<0.2 1>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:decay(values) end

---A pitch as a step of a scale; to play one, see `scale`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':degree'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.degree(values, p) end

---A pitch as a step of a scale; to play one, see `scale`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':degree'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:degree(values) end

---The level of the orbit's echo, from 0 to 1.
---```lua
---s'cp':delay(0.5):delaytime(0.2):delayfeedback(0.4)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.delay(values, p) end

---The level of the orbit's echo, from 0 to 1.
---```lua
---s'cp':delay(0.5):delaytime(0.2):delayfeedback(0.4)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:delay(values) end

---How much of each echo repeats; keep it under 1.
---```lua
---s'cp':delay(0.5):delaytime(0.2):delayfeedback(0.7)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.delayfeedback(values, p) end
neap.delayfb = neap.delayfeedback
neap.dfb = neap.delayfeedback

---How much of each echo repeats; keep it under 1.
---```lua
---s'cp':delay(0.5):delaytime(0.2):delayfeedback(0.7)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:delayfeedback(values) end
Pattern.delayfb = Pattern.delayfeedback
Pattern.dfb = Pattern.delayfeedback

---The time between echoes in seconds, or in cycles with `lock`.
---```lua
---s'cp':delay(0.5):delaytime'<0.1 0.3>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.delaytime(values, p) end
neap.delayt = neap.delaytime
neap.dt = neap.delaytime

---The time between echoes in seconds, or in cycles with `lock`.
---```lua
---s'cp':delay(0.5):delaytime'<0.1 0.3>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:delaytime(values) end
Pattern.delayt = Pattern.delaytime
Pattern.dt = Pattern.delaytime

---How far a synth's oscillators are tuned apart.
---```lua
---s'superhoover':detune(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.detune(values, p) end
neap.det = neap.detune

---How far a synth's oscillators are tuned apart.
---```lua
---s'superhoover':detune(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:detune(values) end
Pattern.det = Pattern.detune

---A harsh, loud distortion.
---```lua
---s'bd sn':distort'0.1 0.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.distort(values, p) end

---A harsh, loud distortion.
---```lua
---s'bd sn':distort'0.1 0.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:distort(values) end

---One filter knob: low-pass under 0.5, and high-pass above.
---```lua
---s'bd sn':djf'0.2 0.8'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.djf(values, p) end

---One filter knob: low-pass under 0.5, and high-pass above.
---```lua
---s'bd sn':djf'0.2 0.8'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:djf(values) end

---Turns the reverb down: at 1 only the dry sound is left.
---```lua
---s'cp':room(0.5):dry(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.dry(values, p) end

---Turns the reverb down: at 1 only the dry sound is left.
---```lua
---s'cp':room(0.5):dry(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:dry(values) end

---A stream that each event turns down for a moment, or several, as in `"bass:pad"`.
---```lua
---s'bd*4':duck(2)
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.duck(values, p) end

---A stream that each event turns down for a moment, or several, as in `"bass:pad"`.
---```lua
---s'bd*4':duck(2)
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:duck(values) end

---How far `duck` turns a stream down, from 0 to 1; 0.8 by default.
---```lua
---s'bd*4':duck(2):duckdepth(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.duckdepth(values, p) end

---How far `duck` turns a stream down, from 0 to 1; 0.8 by default.
---```lua
---s'bd*4':duck(2):duckdepth(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:duckdepth(values) end

---Seconds in which a stream recovers from `duck`; 0.2 by default.
---```lua
---s'bd*4':duck(2):duckrelease(0.4)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.duckrelease(values, p) end

---Seconds in which a stream recovers from `duck`; 0.2 by default.
---```lua
---s'bd*4':duck(2):duckrelease(0.4)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:duckrelease(values) end

---A note's duration; to set one, see `sustain` and `legato`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':dur'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.dur(values, p) end

---A note's duration; to set one, see `sustain` and `legato`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':dur'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:dur(values) end

---Where in the sample to stop, from 0 to 1.
---```lua
---s'bev*2':end_'0.02 0.05'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.end_(values, p) end
neap["end"] = neap.end_

---Where in the sample to stop, from 0 to 1.
---```lua
---s'bev*2':end_'0.02 0.05'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:end_(values) end
Pattern["end"] = Pattern.end_

---Brings out the spectrum's harmonics.
---```lua
---s'bd sn':enhance'0.2 0.8'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.enhance(values, p) end

---Brings out the spectrum's harmonics.
---```lua
---s'bd sn':enhance'0.2 0.8'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:enhance(values) end

---The position of an expression pedal; for MIDI, use `ccn(11)`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':expression'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.expression(values, p) end

---The position of an expression pedal; for MIDI, use `ccn(11)`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':expression'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:expression(values) end

---Seconds of fade at the start of a sample that has a `begin`.
---```lua
---s'bev':begin(0.9):fadeInTime(0.05)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.fadeInTime(values, p) end

---Seconds of fade at the start of a sample that has a `begin`.
---```lua
---s'bev':begin(0.9):fadeInTime(0.05)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:fadeInTime(values) end

---Seconds of fade at the end of a sound; 0.001 by default.
---```lua
---s'bd sn':fadeTime(0.02)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.fadeTime(values, p) end
neap.fadeOutTime = neap.fadeTime

---Seconds of fade at the end of a sound; 0.001 by default.
---```lua
---s'bd sn':fadeTime(0.02)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:fadeTime(values) end
Pattern.fadeOutTime = Pattern.fadeTime

---Scales `mod11` and its kin in `superfm`. For the echo, see `delayfeedback`.
---```lua
---s'superfm':pF('mod11', 1):feedback'<0.5 1.5>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.feedback(values, p) end

---Scales `mod11` and its kin in `superfm`. For the echo, see `delayfeedback`.
---```lua
---s'superfm':pF('mod11', 1):feedback'<0.5 1.5>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:feedback(values) end

---The index of frequency modulation: the higher, the brighter.
---```lua
---note'c e':s'sine':fm'1 4'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.fm(values, p) end

---The index of frequency modulation: the higher, the brighter.
---```lua
---note'c e':s'sine':fm'1 4'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:fm(values) end

---Seconds for the index of `fm` to rise.
---```lua
---note'c e':s'sine':fm(4):fmattack(0.3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.fmattack(values, p) end

---Seconds for the index of `fm` to rise.
---```lua
---note'c e':s'sine':fm(4):fmattack(0.3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:fmattack(values) end

---Seconds for the index of `fm` to die away.
---```lua
---note'c e':s'sine':fm(4):fmdecay(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.fmdecay(values, p) end

---Seconds for the index of `fm` to die away.
---```lua
---note'c e':s'sine':fm(4):fmdecay(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:fmdecay(values) end

---The frequency of the modulator of `fm`, as a multiple of the note's.
---```lua
---note'c e':s'sine':fm(3):fmh'2 1.41'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.fmh(values, p) end

---The frequency of the modulator of `fm`, as a multiple of the note's.
---```lua
---note'c e':s'sine':fm(3):fmh'2 1.41'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:fmh(values) end

---The frames a second of a MIDI time code.
---```lua
---s'midi':midicmd'smpte':frameRate(30)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.frameRate(values, p) end

---The frames a second of a MIDI time code.
---```lua
---s'midi':midicmd'smpte':frameRate(30)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:frameRate(values) end

---The frames of a MIDI time code, for `midicmd`.
---```lua
---s'midi':midicmd'smpte':seconds(10):frames(12)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.frames(values, p) end

---The frames of a MIDI time code, for `midicmd`.
---```lua
---s'midi':midicmd'smpte':seconds(10):frames(12)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:frames(values) end

---At 1, holds the spectrum still.
---```lua
---s'bd sn':freeze'0 1'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.freeze(values, p) end

---At 1, holds the spectrum still.
---```lua
---s'bd sn':freeze'0 1'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:freeze(values) end

---The pitch in Hz, in place of `note`.
---```lua
---s'supersaw*2':freq'220 330'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.freq(values, p) end

---The pitch in Hz, in place of `note`.
---```lua
---s'supersaw*2':freq'220 330'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:freq(values) end

---The routing bus that the sound `from`, or `toArg`, listens to.
---```lua
---stack(s'bd*4':to(1), s'from':from(1):crush(4))
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.from(values, p) end

---The routing bus that the sound `from`, or `toArg`, listens to.
---```lua
---stack(s'bd*4':to(1), s'from':from(1):crush(4))
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:from(values) end

---Shifts every frequency by this many Hz.
---```lua
---s'bd sn':fshift'100 400'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.fshift(values, p) end

---Shifts every frequency by this many Hz.
---```lua
---s'bd sn':fshift'100 400'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:fshift(values) end

---Adds this many times the note's own frequency to `fshift`.
---```lua
---s'arpy':fshift(1):fshiftnote(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.fshiftnote(values, p) end

---Adds this many times the note's own frequency to `fshift`.
---```lua
---s'arpy':fshift(1):fshiftnote(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:fshiftnote(values) end

---The phase of the frequency shifter.
---```lua
---s'arpy':fshift(100):fshiftphase(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.fshiftphase(values, p) end

---The phase of the frequency shifter.
---```lua
---s'arpy':fshift(100):fshiftphase(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:fshiftphase(values) end

---Loudness on a steep curve, not in decibels: from 0 to 2, and 1 by default.
---```lua
---s'hh*4':gain'1 0.7 0.9 0.7'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.gain(values, p) end

---Loudness on a steep curve, not in decibels: from 0 to 2, and 1 by default.
---```lua
---s'hh*4':gain'1 0.7 0.9 0.7'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:gain(values) end

---Holds an envelope open while it is above 0. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':gate'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.gate(values, p) end
neap.gat = neap.gate

---Holds an envelope open while it is above 0. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':gate'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:gate(values) end
Pattern.gat = Pattern.gate

---Seconds to slide to the note from the stream's last one.
---```lua
---note'c g e c6':s'saw':glide(0.1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.glide(values, p) end

---Seconds to slide to the note from the stream's last one.
---```lua
---note'c g e c6':s'saw':glide(0.1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:glide(values) end

---The harmonic of the note to play: a factor of its frequency. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':harmonic'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.harmonic(values, p) end

---The harmonic of the note to play: a factor of its frequency. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':harmonic'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:harmonic(values) end

---How coarse a drum machine's hi-hat sounds. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':hatgrain'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hatgrain(values, p) end
neap.hg = neap.hatgrain

---How coarse a drum machine's hi-hat sounds. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':hatgrain'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hatgrain(values) end
Pattern.hg = Pattern.hatgrain

---Cuts off the low end of the spectrum, from 0 to 1.
---```lua
---s'bd sn':hbrick'0.1 0.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hbrick(values, p) end

---Cuts off the low end of the spectrum, from 0 to 1.
---```lua
---s'bd sn':hbrick'0.1 0.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hbrick(values) end

---The frequency of a high-pass filter, in Hz.
---```lua
---s'bd sn':hcutoff'200 2000'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hcutoff(values, p) end
neap.hpf = neap.hcutoff

---The frequency of a high-pass filter, in Hz.
---```lua
---s'bd sn':hcutoff'200 2000'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hcutoff(values) end
Pattern.hpf = Pattern.hcutoff

---Seconds that the envelope stays up, between `attack` and `release`.
---```lua
---s'pad':attack(0.1):hold(0.3):release(0.2)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hold(values, p) end

---Seconds that the envelope stays up, between `attack` and `release`.
---```lua
---s'pad':attack(0.1):hold(0.3):release(0.2)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hold(values) end

---The hours of a MIDI time code, for `midicmd`.
---```lua
---s'midi':midicmd'smpte':hours(1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hours(values, p) end

---The hours of a MIDI time code, for `midicmd`.
---```lua
---s'midi':midicmd'smpte':hours(1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hours(values) end

---Seconds for the envelope of `hpenv` to rise.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3):hpattack(0.3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hpattack(values, p) end

---Seconds for the envelope of `hpenv` to rise.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3):hpattack(0.3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hpattack(values) end

---Seconds for the envelope of `hpenv` to fall to its sustain.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3):hpdecay(0.3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hpdecay(values, p) end

---Seconds for the envelope of `hpenv` to fall to its sustain.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3):hpdecay(0.3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hpdecay(values) end

---Octaves by which an envelope raises `hcutoff`. Below 0, the envelope is upside down.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hpenv(values, p) end

---Octaves by which an envelope raises `hcutoff`. Below 0, the envelope is upside down.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hpenv(values) end

---Seconds for the envelope of `hpenv` to fall once the note has ended.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3):hprelease(0.3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hprelease(values, p) end

---Seconds for the envelope of `hpenv` to fall once the note has ended.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3):hprelease(0.3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hprelease(values) end

---The share of `hpenv`, from 0 to 1, that stays until the note ends.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3):hpsustain(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hpsustain(values, p) end

---The share of `hpenv`, from 0 to 1, that stays until the note ends.
---```lua
---note'c3 e3':s'saw':hcutoff(300):hpenv(3):hpsustain(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hpsustain(values) end

---The resonance of the high-pass filter, from 0 to 1.
---```lua
---s'sn*2':hcutoff(1000):hresonance'0 0.3'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.hresonance(values, p) end
neap.hpq = neap.hresonance

---The resonance of the high-pass filter, from 0 to 1.
---```lua
---s'sn*2':hcutoff(1000):hresonance'0 0.3'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:hresonance(values) end
Pattern.hpq = Pattern.hresonance

---Warps the spectrum along the imaginary axis, from 0 to 1.
---```lua
---s'bd sn':imag'0.1 0.6'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.imag(values, p) end

---Warps the spectrum along the imaginary axis, from 0 to 1.
---```lua
---s'bd sn':imag'0.1 0.6'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:imag(values) end

---The frequency of the filter in `krush`, in Hz.
---```lua
---s'bd*2':krush(2):kcutoff(3000)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.kcutoff(values, p) end

---The frequency of the filter in `krush`, in Hz.
---```lua
---s'bd*2':krush(2):kcutoff(3000)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:kcutoff(values) end

---The amount of a filtered distortion.
---```lua
---s'bd sn':krush'1 4'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.krush(values, p) end

---The amount of a filtered distortion.
---```lua
---s'bd sn':krush'1 4'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:krush(values) end

---The level of a drum machine's agogo. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lagogo'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lagogo(values, p) end
neap.lag = neap.lagogo

---The level of a drum machine's agogo. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lagogo'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lagogo(values) end
Pattern.lag = Pattern.lagogo

---Cuts off the high end of the spectrum, from 0 to 1.
---```lua
---s'bd sn':lbrick'0.1 0.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lbrick(values, p) end

---Cuts off the high end of the spectrum, from 0 to 1.
---```lua
---s'bd sn':lbrick'0.1 0.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lbrick(values) end

---The level of a drum machine's clap. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lclap'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lclap(values, p) end
neap.lcp = neap.lclap

---The level of a drum machine's clap. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lclap'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lclap(values) end
Pattern.lcp = Pattern.lclap

---The level of a drum machine's claves. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lclaves'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lclaves(values, p) end
neap.lcl = neap.lclaves

---The level of a drum machine's claves. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lclaves'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lclaves(values) end
Pattern.lcl = Pattern.lclaves

---The level of a drum machine's closed hi-hat. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lclhat'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lclhat(values, p) end
neap.lch = neap.lclhat

---The level of a drum machine's closed hi-hat. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lclhat'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lclhat(values) end
Pattern.lch = Pattern.lclhat

---The level of a drum machine's crash cymbal. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lcrash'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lcrash(values, p) end
neap.lcr = neap.lcrash

---The level of a drum machine's crash cymbal. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lcrash'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lcrash(values) end
Pattern.lcr = Pattern.lcrash

---Cuts a sound to this many times its event's length.
---```lua
---s'sax*2':legato'1 0.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.legato(values, p) end
neap.clip = neap.legato

---Cuts a sound to this many times its event's length.
---```lua
---s'sax*2':legato'1 0.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:legato(values) end
Pattern.clip = Pattern.legato

---The level of a rotating-speaker effect.
---```lua
---s'sax':leslie(1):lrate(6.7):lsize(0.3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.leslie(values, p) end

---The level of a rotating-speaker effect.
---```lua
---s'sax':leslie(1):lrate(6.7):lsize(0.3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:leslie(values) end

---How far the slow oscillator moves the filter of `supersaw` and its kin.
---```lua
---s'supersaw':lfo'<0 1>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lfo(values, p) end

---How far the slow oscillator moves the filter of `supersaw` and its kin.
---```lua
---s'supersaw':lfo'<0 1>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lfo(values) end

---How far a slow oscillator moves the filter's cutoff. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfocutoffint'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lfocutoffint(values, p) end
neap.lfoc = neap.lfocutoffint

---How far a slow oscillator moves the filter's cutoff. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfocutoffint'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lfocutoffint(values) end
Pattern.lfoc = Pattern.lfocutoffint

---How long a slow oscillator waits after a note starts. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfodelay'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lfodelay(values, p) end

---How long a slow oscillator waits after a note starts. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfodelay'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lfodelay(values) end

---How far the vibrato of `superfm` goes, as a share of the frequency.
---```lua
---s'superfm':lfofreq(6):lfodepth(0.02)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lfodepth(values, p) end

---How far the vibrato of `superfm` goes, as a share of the frequency.
---```lua
---s'superfm':lfofreq(6):lfodepth(0.02)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lfodepth(values) end

---The rate of the vibrato of `superfm`, in Hz.
---```lua
---s'superfm':lfofreq(6):lfodepth(0.02)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lfofreq(values, p) end

---The rate of the vibrato of `superfm`, in Hz.
---```lua
---s'superfm':lfofreq(6):lfodepth(0.02)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lfofreq(values) end

---The depth of a slow oscillator. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfoint'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lfoint(values, p) end
neap.lfoi = neap.lfoint

---The depth of a slow oscillator. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfoint'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lfoint(values) end
Pattern.lfoi = Pattern.lfoint

---How far a slow oscillator moves the pitch. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfopitchint'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lfopitchint(values, p) end
neap.lfop = neap.lfopitchint

---How far a slow oscillator moves the pitch. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfopitchint'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lfopitchint(values) end
Pattern.lfop = Pattern.lfopitchint

---The waveform of a slow oscillator. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfoshape'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lfoshape(values, p) end

---The waveform of a slow oscillator. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfoshape'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lfoshape(values) end

---Whether a slow oscillator starts again with each note. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfosync'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lfosync(values, p) end

---Whether a slow oscillator starts again with each note. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lfosync'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lfosync(values) end

---The level of a drum machine's high tom. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lhitom'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lhitom(values, p) end
neap.lht = neap.lhitom

---The level of a drum machine's high tom. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lhitom'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lhitom(values) end
Pattern.lht = Pattern.lhitom

---The level of a drum machine's kick. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lkick'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lkick(values, p) end
neap.lbd = neap.lkick

---The level of a drum machine's kick. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lkick'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lkick(values) end
Pattern.lbd = Pattern.lkick

---The level of a drum machine's low tom. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':llotom'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.llotom(values, p) end
neap.llt = neap.llotom

---The level of a drum machine's low tom. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':llotom'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:llotom(values) end
Pattern.llt = Pattern.llotom

---At 1, `delaytime` counts cycles and not seconds.
---```lua
---s'cp':delay(0.5):delaytime(1/8):lock(1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lock(values, p) end

---At 1, `delaytime` counts cycles and not seconds.
---```lua
---s'cp':delay(0.5):delaytime(1/8):lock(1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lock(values) end

---How many times the sample plays.
---```lua
---s'bd sn':loop'1 3'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.loop(values, p) end

---How many times the sample plays.
---```lua
---s'bd sn':loop'1 3'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:loop(values) end

---The level of a drum machine's open hi-hat. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lophat'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lophat(values, p) end
neap.loh = neap.lophat

---The level of a drum machine's open hi-hat. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lophat'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lophat(values) end
Pattern.loh = Pattern.lophat

---Seconds for the envelope of `lpenv` to rise.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3):lpattack(0.3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lpattack(values, p) end

---Seconds for the envelope of `lpenv` to rise.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3):lpattack(0.3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lpattack(values) end

---Seconds for the envelope of `lpenv` to fall to its sustain.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3):lpdecay(0.3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lpdecay(values, p) end

---Seconds for the envelope of `lpenv` to fall to its sustain.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3):lpdecay(0.3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lpdecay(values) end

---Octaves by which an envelope raises `cutoff`. Below 0, the envelope is upside down.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lpenv(values, p) end

---Octaves by which an envelope raises `cutoff`. Below 0, the envelope is upside down.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lpenv(values) end

---Seconds for the envelope of `lpenv` to fall once the note has ended.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3):lprelease(0.3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lprelease(values, p) end

---Seconds for the envelope of `lpenv` to fall once the note has ended.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3):lprelease(0.3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lprelease(values) end

---The share of `lpenv`, from 0 to 1, that stays until the note ends.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3):lpsustain(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lpsustain(values, p) end

---The share of `lpenv`, from 0 to 1, that stays until the note ends.
---```lua
---note'c3 e3':s'saw':cutoff(300):lpenv(3):lpsustain(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lpsustain(values) end

---The turns a second of `leslie`.
---```lua
---s'sax':leslie(1):lrate'<0.7 6.7>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lrate(values, p) end

---The turns a second of `leslie`.
---```lua
---s'sax':leslie(1):lrate'<0.7 6.7>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lrate(values) end

---The size of the cabinet of `leslie`, in metres.
---```lua
---s'sax':leslie(1):lsize(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lsize(values, p) end

---The size of the cabinet of `leslie`, in metres.
---```lua
---s'sax':leslie(1):lsize(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lsize(values) end

---The level of a drum machine's snare. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lsnare'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.lsnare(values, p) end
neap.lsn = neap.lsnare

---The level of a drum machine's snare. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':lsnare'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:lsnare(values) end
Pattern.lsn = Pattern.lsnare

---At 1, tunes a sample by the pitch that its file records; at 0, not at all.
---```lua
---note'c e':s'sax':metatune(1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.metatune(values, p) end

---At 1, tunes a sample by the pitch that its file records; at 0, not at all.
---```lua
---note'c e':s'sax':metatune(1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:metatune(values) end

---MIDI pitch bend, from 0 to 16383; 8192 is none.
---```lua
---s'midi*2':midibend'8192 12000'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.midibend(values, p) end

---MIDI pitch bend, from 0 to 16383; 8192 is none.
---```lua
---s'midi*2':midibend'8192 12000'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:midibend(values) end

---The MIDI channel, from 0 to 15.
---```lua
---note'c e':s'midi':midichan(2)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.midichan(values, p) end

---The MIDI channel, from 0 to 15.
---```lua
---note'c e':s'midi':midichan(2)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:midichan(values) end

---The kind of MIDI message to send: `noteOn`, `noteOff`, `control`, `program`, `bend`, `touch`, `polyTouch`, `allNotesOff`, `sysex`, `midiClock`, `start`, `stop`, `continue`, `reset`, `songPtr` or `smpte`.
---```lua
---s'midi':midicmd'program':progNum(5)
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.midicmd(values, p) end

---The kind of MIDI message to send: `noteOn`, `noteOff`, `control`, `program`, `bend`, `touch`, `polyTouch`, `allNotesOff`, `sysex`, `midiClock`, `start`, `stop`, `continue`, `reset`, `songPtr` or `smpte`.
---```lua
---s'midi':midicmd'program':progNum(5)
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:midicmd(values) end

---MIDI channel pressure.
---```lua
---s'midi*2':miditouch'0 100'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.miditouch(values, p) end

---MIDI channel pressure.
---```lua
---s'midi*2':miditouch'0 100'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:miditouch(values) end

---The minutes of a MIDI time code, for `midicmd`.
---```lua
---s'midi':midicmd'smpte':minutes(2)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.minutes(values, p) end

---The minutes of a MIDI time code, for `midicmd`.
---```lua
---s'midi':midicmd'smpte':minutes(2)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:minutes(values) end

---The depth of the tremolo of `supervibe`.
---```lua
---s'supervibe':modamp'<0 2>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.modamp(values, p) end

---The depth of the tremolo of `supervibe`.
---```lua
---s'supervibe':modamp'<0 2>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:modamp(values) end

---The rate of the tremolo of `supervibe`, or of the modulator of `psin`, in Hz.
---```lua
---s'supervibe':modfreq'<3 9>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.modfreq(values, p) end

---The rate of the tremolo of `supervibe`, or of the modulator of `psin`, in Hz.
---```lua
---s'supervibe':modfreq'<3 9>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:modfreq(values) end

---The position of the modulation wheel; for MIDI, use `ccn(1)`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':modwheel'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.modwheel(values, p) end

---The position of the modulation wheel; for MIDI, use `ccn(1)`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':modwheel'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:modwheel(values) end

---A transposition in steps of the scale. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':mtranspose'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.mtranspose(values, p) end

---A transposition in steps of the scale. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':mtranspose'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:mtranspose(values) end

---How open `superpiano` sounds: 1 by default, and duller below that.
---```lua
---note'c e':s'superpiano':muffle'0 1'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.muffle(values, p) end

---How open `superpiano` sounds: 1 by default, and duller below that.
---```lua
---note'c e':s'superpiano':muffle'0 1'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:muffle(values) end

---Which sample of a bank to play, or which note of a synth.
---```lua
---n'0 1 2 3':s'arpy'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.n(values, p) end
neap.number = neap.n

---Which sample of a bank to play, or which note of a synth.
---```lua
---n'0 1 2 3':s'arpy'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:n(values) end
Pattern.number = Pattern.n

---The pitch in semitones from middle C, or as a note's name.
---```lua
---note'c e g 12':s'superpiano'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.note(values, p) end
neap.up = neap.note

---The pitch in semitones from middle C, or as a note's name.
---```lua
---note'c e g 12':s'superpiano'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:note(values) end
Pattern.up = Pattern.note

---The number of a MIDI non-registered parameter.
---```lua
---s'midi':nrpnn(1):nrpnv(8192)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.nrpnn(values, p) end

---The number of a MIDI non-registered parameter.
---```lua
---s'midi':nrpnn(1):nrpnv(8192)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:nrpnn(values) end

---Plays an event this many seconds later.
---```lua
---s'hh*4':nudge'0 0.02 0 0.02'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.nudge(values, p) end

---Plays an event this many seconds later.
---```lua
---s'hh*4':nudge'0 0.02 0 0.02'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:nudge(values) end

---The octave that note 0 lies in; 5 by default.
---```lua
---note'c e':s'superpiano':octave'<4 5>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.octave(values, p) end

---The octave that note 0 lies in; 5 by default.
---```lua
---note'c e':s'superpiano':octave'<4 5>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:octave(values) end

---The ratio of frequencies that counts as an octave. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':octaveR'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.octaveR(values, p) end

---The ratio of frequencies that counts as an octave. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':octaveR'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:octaveR(values) end

---The level of an added octave above.
---```lua
---s'bd sn':octer'0.5 1'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.octer(values, p) end

---The level of an added octave above.
---```lua
---s'bd sn':octer'0.5 1'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:octer(values) end

---The level of an added octave below.
---```lua
---s'bd sn':octersub'0.5 1'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.octersub(values, p) end

---The level of an added octave below.
---```lua
---s'bd sn':octersub'0.5 1'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:octersub(values) end

---The level of a tone added two octaves below.
---```lua
---s'bd sn':octersubsub'0.5 1'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.octersubsub(values, p) end

---The level of a tone added two octaves below.
---```lua
---s'bd sn':octersubsub'0.5 1'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:octersubsub(values) end

---Starts a sound later by this many seconds, times its `speed`.
---```lua
---s'bd sn':offset'0 0.05'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.offset(values, p) end

---Starts a sound later by this many seconds, times its `speed`.
---```lua
---s'bd sn':offset'0 0.05'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:offset(values) end

---How long a drum machine's open hi-hat rings. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':ophatdecay'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.ophatdecay(values, p) end
neap.ohdecay = neap.ophatdecay

---How long a drum machine's open hi-hat rings. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':ophatdecay'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:ophatdecay(values) end
Pattern.ohdecay = Pattern.ophatdecay

---The mix bus, which has its own echo and reverb.
---```lua
---s'bd sn':orbit'0 1'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.orbit(values, p) end

---The mix bus, which has its own echo and reverb.
---```lua
---s'bd sn':orbit'0 1'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:orbit(values) end

---Added to `gain`, beyond its limit of 2.
---```lua
---s'bd sn':overgain(0.1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.overgain(values, p) end

---Added to `gain`, beyond its limit of 2.
---```lua
---s'bd sn':overgain(0.1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:overgain(values) end

---More waveshaping, beyond the range of `shape`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':overshape'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.overshape(values, p) end

---More waveshaping, beyond the range of `shape`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':overshape'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:overshape(values) end

---The place between left, 0, and right, 1.
---```lua
---s'hh*8':pan(sine)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pan(values, p) end

---The place between left, 0, and right, 1.
---```lua
---s'hh*8':pan(sine)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pan(values) end

---Where the front is, in a ring of speakers. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':panorient'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.panorient(values, p) end

---Where the front is, in a ring of speakers. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':panorient'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:panorient(values) end

---How much of a ring of speakers a sound's channels cover. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':panspan'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.panspan(values, p) end

---How much of a ring of speakers a sound's channels cover. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':panspan'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:panspan(values) end

---How far apart a sound's channels are spread, in a ring of speakers. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':pansplay'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pansplay(values, p) end

---How far apart a sound's channels are spread, in a ring of speakers. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':pansplay'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pansplay(values) end

---Over how many speakers a synth spreads, when there are more than two.
---```lua
---s'supersaw':panwidth(3)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.panwidth(values, p) end

---Over how many speakers a synth spreads, when there are more than two.
---```lua
---s'supersaw':panwidth(3)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:panwidth(values) end

---How many partials an additive tone has. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':partials'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.partials(values, p) end

---How many partials an additive tone has. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':partials'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:partials(values) end

---Seconds for the envelope of `penv` to rise.
---```lua
---note'c e':s'saw':penv(2):pattack(0.1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pattack(values, p) end

---Seconds for the envelope of `penv` to rise.
---```lua
---note'c e':s'saw':penv(2):pattack(0.1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pattack(values) end

---Seconds for the envelope of `penv` to fall to the note.
---```lua
---note'c e':s'saw':penv(12):pdecay(0.1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pdecay(values, p) end

---Seconds for the envelope of `penv` to fall to the note.
---```lua
---note'c e':s'saw':penv(12):pdecay(0.1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pdecay(values) end

---Semitones of an envelope on the pitch: it rises to the note, or with `pdecay` falls to it.
---```lua
---note'c3*2':s'sine':penv(24):pdecay(0.08)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.penv(values, p) end

---Semitones of an envelope on the pitch: it rises to the note, or with `pdecay` falls to it.
---```lua
---note'c3*2':s'sine':penv(24):pdecay(0.08)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:penv(values) end

---The level of the ping that starts a note of `superhammond`.
---```lua
---s'superhammond':perc(1)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.perc(values, p) end

---The level of the ping that starts a note of `superhammond`.
---```lua
---s'superhammond':perc(1)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:perc(values) end

---The frequency of `perc`, as a multiple of the note's.
---```lua
---s'superhammond':perc(1):percf'<2 3>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.percf(values, p) end

---The frequency of `perc`, as a multiple of the note's.
---```lua
---s'superhammond':perc(1):percf'<2 3>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:percf(values) end

---The depth of the phaser.
---```lua
---s'sax':phaserrate(2):phaserdepth(0.8)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.phaserdepth(values, p) end
neap.phasdp = neap.phaserdepth

---The depth of the phaser.
---```lua
---s'sax':phaserrate(2):phaserdepth(0.8)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:phaserdepth(values) end
Pattern.phasdp = Pattern.phaserdepth

---The sweeps a second of the phaser.
---```lua
---s'sax':phaserrate(2):phaserdepth(0.8)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.phaserrate(values, p) end
neap.phasr = neap.phaserrate

---The sweeps a second of the phaser.
---```lua
---s'sax':phaserrate(2):phaserdepth(0.8)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:phaserrate(values) end
Pattern.phasr = Pattern.phaserrate

---A synth's second frequency: the filter of `supersaw`, the click of `superkick`.
---```lua
---s'supersaw*2':pitch1'1 4'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pitch1(values, p) end
neap.pit1 = neap.pitch1

---A synth's second frequency: the filter of `supersaw`, the click of `superkick`.
---```lua
---s'supersaw*2':pitch1'1 4'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pitch1(values) end
Pattern.pit1 = Pattern.pitch1

---The ratio of the second oscillator of `superchip` to the first.
---```lua
---s'superchip*2':pitch2'2 1.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pitch2(values, p) end
neap.pit2 = neap.pitch2

---The ratio of the second oscillator of `superchip` to the first.
---```lua
---s'superchip*2':pitch2'2 1.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pitch2(values) end
Pattern.pit2 = Pattern.pitch2

---The ratio of the third oscillator of `superchip` to the first.
---```lua
---s'superchip*2':pitch3'3 4'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pitch3(values, p) end
neap.pit3 = neap.pitch3

---The ratio of the third oscillator of `superchip` to the first.
---```lua
---s'superchip*2':pitch3'3 4'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pitch3(values) end
Pattern.pit3 = Pattern.pitch3

---The share of a sound, from 0 to 1, for which the envelope of `tilt` stays open.
---```lua
---s'saw*2':tilt(0.5):plat'0 0.8'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.plat(values, p) end

---The share of a sound, from 0 to 1, for which the envelope of `tilt` stays open.
---```lua
---s'saw*2':tilt(0.5):plat'0 0.8'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:plat(values) end

---MIDI pressure on one key.
---```lua
---note'c':s'midi':polyTouch(100)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.polyTouch(values, p) end

---MIDI pressure on one key.
---```lua
---note'c':s'midi':polyTouch(100)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:polyTouch(values) end

---How long the pitch glides between notes; for MIDI, use `ccn(5)`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':portamento'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.portamento(values, p) end
neap.por = neap.portamento

---How long the pitch glides between notes; for MIDI, use `ccn(5)`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':portamento'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:portamento(values) end
Pattern.por = Pattern.portamento

---Multiplies the amplitude after the effects.
---```lua
---s'bd sn':shape(0.8):postgain(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.postgain(values, p) end

---Multiplies the amplitude after the effects.
---```lua
---s'bd sn':shape(0.8):postgain(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:postgain(values) end

---The MIDI program to change to.
---```lua
---s'midi':midicmd'program':progNum(5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.progNum(values, p) end

---The MIDI program to change to.
---```lua
---s'midi':midicmd'program':progNum(5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:progNum(values) end

---Scatters the grains of `psrate` in time, by up to this many seconds.
---```lua
---s'saw':psrate(1.5):psdisp(0.02)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.psdisp(values, p) end

---Scatters the grains of `psrate` in time, by up to this many seconds.
---```lua
---s'saw':psrate(1.5):psdisp(0.02)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:psdisp(values) end

---Multiplies the pitch by up to 4, and keeps the length.
---```lua
---s'saw*2':psrate'0.5 1.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.psrate(values, p) end

---Multiplies the pitch by up to 4, and keeps the length.
---```lua
---s'saw*2':psrate'0.5 1.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:psrate(values) end

---How fast a synth's own sweep or pulse runs. For samples, see `speed`.
---```lua
---s'supersaw':rate'<1 4>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.rate(values, p) end

---How fast a synth's own sweep or pulse runs. For samples, see `speed`.
---```lua
---s'supersaw':rate'<1 4>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:rate(values) end

---Warps the spectrum along the real axis, from 0 to 1.
---```lua
---s'bd sn':real'0.1 0.9'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.real(values, p) end

---Warps the spectrum along the real axis, from 0 to 1.
---```lua
---s'bd sn':real'0.1 0.9'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:real(values) end

---Seconds for the envelope to fall.
---```lua
---s'sax*2':release'0.1 0.4'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.release(values, p) end
neap.rel = neap.release

---Seconds for the envelope to fall.
---```lua
---s'sax*2':release'0.1 0.4'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:release(values) end
Pattern.rel = Pattern.release

---The resonance of the low-pass and vowel filters, from 0 to 1.
---```lua
---s'sn*2':cutoff(1000):resonance'0 0.3'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.resonance(values, p) end
neap.lpq = neap.resonance

---The resonance of the low-pass and vowel filters, from 0 to 1.
---```lua
---s'sn*2':cutoff(1000):resonance'0 0.3'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:resonance(values) end
Pattern.lpq = Pattern.resonance

---The amount of ring modulation.
---```lua
---s'sax':ring(1):ringf(300)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.ring(values, p) end

---The amount of ring modulation.
---```lua
---s'sax':ring(1):ringf(300)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:ring(values) end

---How far the ring modulator's frequency slides, in Hz.
---```lua
---s'sax':ring(1):ringf(300):ringdf(200)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.ringdf(values, p) end

---How far the ring modulator's frequency slides, in Hz.
---```lua
---s'sax':ring(1):ringf(300):ringdf(200)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:ringdf(values) end

---The frequency of the ring modulator, in Hz.
---```lua
---s'sax':ring(1):ringf'<200 800>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.ringf(values, p) end

---The frequency of the ring modulator, in Hz.
---```lua
---s'sax':ring(1):ringf'<200 800>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:ringf(values) end

---How much goes into the orbit's reverb.
---```lua
---s'cp':room(0.4):size(0.8)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.room(values, p) end

---How much goes into the orbit's reverb.
---```lua
---s'cp':room(0.4):size(0.8)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:room(values) end

---The sample bank or synth to play. `bd:3` sets `n` too.
---```lua
---sound('bd sn:3')
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.sound(values, p) end
neap.s = neap.sound

---The sample bank or synth to play. `bd:3` sets `n` too.
---```lua
---sound('bd sn:3')
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:sound(values) end
Pattern.s = Pattern.sound

---The playback speed of a drum machine's agogo. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':sagogo'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.sagogo(values, p) end
neap.sag = neap.sagogo

---The playback speed of a drum machine's agogo. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':sagogo'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:sagogo(values) end
Pattern.sag = Pattern.sagogo

---The playback speed of a drum machine's clap. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':sclap'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.sclap(values, p) end
neap.scp = neap.sclap

---The playback speed of a drum machine's clap. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':sclap'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:sclap(values) end
Pattern.scp = Pattern.sclap

---The playback speed of a drum machine's claves. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':sclaves'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.sclaves(values, p) end
neap.scl = neap.sclaves

---The playback speed of a drum machine's claves. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':sclaves'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:sclaves(values) end
Pattern.scl = Pattern.sclaves

---Scrambles the spectrum, from 0 to 1.
---```lua
---s'bd sn':scram'0.1 0.6'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.scram(values, p) end

---Scrambles the spectrum, from 0 to 1.
---```lua
---s'bd sn':scram'0.1 0.6'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:scram(values) end

---The playback speed of a drum machine's crash cymbal. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':scrash'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.scrash(values, p) end
neap.scr = neap.scrash

---The playback speed of a drum machine's crash cymbal. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':scrash'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:scrash(values) end
Pattern.scr = Pattern.scrash

---The seconds of a MIDI time code, for `midicmd`.
---```lua
---s'midi':midicmd'smpte':seconds(10)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.seconds(values, p) end

---The seconds of a MIDI time code, for `midicmd`.
---```lua
---s'midi':midicmd'smpte':seconds(10)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:seconds(values) end

---The semitones between the two oscillators of `supersaw` and its kin.
---```lua
---s'supersaw*2':semitone'12 7'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.semitone(values, p) end

---The semitones between the two oscillators of `supersaw` and its kin.
---```lua
---s'supersaw*2':semitone'12 7'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:semitone(values) end

---Distorts by waveshaping, from 0 to just under 1; it gets loud.
---```lua
---s'bd sn':shape'0.2 0.6'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.shape(values, p) end

---Distorts by waveshaping, from 0 to just under 1; it gets loud.
---```lua
---s'bd sn':shape'0.2 0.6'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:shape(values) end

---How long the reverb rings, from 0 to 1.
---```lua
---s'cp':room(0.4):size'<0.3 0.9>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.size(values, p) end
neap.sz = neap.size

---How long the reverb rings, from 0 to 1.
---```lua
---s'cp':room(0.4):size'<0.3 0.9>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:size(values) end
Pattern.sz = Pattern.size

---A glide within each note, in synths such as `superchip` and `superhoover`.
---```lua
---s'superhoover':slide'<1 -1>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slide(values, p) end
neap.sld = neap.slide

---A glide within each note, in synths such as `superchip` and `superhoover`.
---```lua
---s'superhoover':slide'<1 -1>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slide(values) end
Pattern.sld = Pattern.slide

---The position of slider 0 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider0'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider0(values, p) end

---The position of slider 0 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider0'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider0(values) end

---The position of slider 1 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider1'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider1(values, p) end

---The position of slider 1 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider1'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider1(values) end

---The position of slider 10 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider10'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider10(values, p) end

---The position of slider 10 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider10'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider10(values) end

---The position of slider 11 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider11'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider11(values, p) end

---The position of slider 11 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider11'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider11(values) end

---The position of slider 12 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider12'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider12(values, p) end

---The position of slider 12 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider12'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider12(values) end

---The position of slider 13 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider13'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider13(values, p) end

---The position of slider 13 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider13'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider13(values) end

---The position of slider 14 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider14'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider14(values, p) end

---The position of slider 14 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider14'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider14(values) end

---The position of slider 15 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider15'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider15(values, p) end

---The position of slider 15 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider15'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider15(values) end

---The position of slider 2 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider2'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider2(values, p) end

---The position of slider 2 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider2'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider2(values) end

---The position of slider 3 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider3'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider3(values, p) end

---The position of slider 3 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider3'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider3(values) end

---The position of slider 4 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider4'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider4(values, p) end

---The position of slider 4 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider4'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider4(values) end

---The position of slider 5 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider5'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider5(values, p) end

---The position of slider 5 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider5'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider5(values) end

---The position of slider 6 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider6'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider6(values, p) end

---The position of slider 6 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider6'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider6(values) end

---The position of slider 7 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider7'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider7(values, p) end

---The position of slider 7 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider7'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider7(values) end

---The position of slider 8 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider8'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider8(values, p) end

---The position of slider 8 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider8'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider8(values) end

---The position of slider 9 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider9'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.slider9(values, p) end

---The position of slider 9 of a control surface. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':slider9'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:slider9(values) end

---Blurs the spectrum.
---```lua
---s'bd sn':smear'0.2 0.8'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.smear(values, p) end

---Blurs the spectrum.
---```lua
---s'bd sn':smear'0.2 0.8'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:smear(values) end

---A MIDI song position in sixteenth notes, for `midicmd`.
---```lua
---s'midi':midicmd'songPtr':songPtr(16)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.songPtr(values, p) end

---A MIDI song position in sixteenth notes, for `midicmd`.
---```lua
---s'midi':midicmd'songPtr':songPtr(16)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:songPtr(values) end

---The playback rate: 2 is an octave up, and a negative one is backwards.
---```lua
---s'arpy*3':speed'1 2 -1'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.speed(values, p) end

---The playback rate: 2 is an octave up, and a negative one is backwards.
---```lua
---s'arpy*3':speed'1 2 -1'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:speed(values) end

---Raises the pitch roughly, by squeezing each wave.
---```lua
---s'bd sn':squiz'2 4'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.squiz(values, p) end

---Raises the pitch roughly, by squeezing each wave.
---```lua
---s'bd sn':squiz'2 4'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:squiz(values) end

---Makes each event a stem, whose recording lasts so many cycles. `stem` sets it.
---```lua
---s'breaks125':slow(2):stemcycles(2)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.stemcycles(values, p) end

---Makes each event a stem, whose recording lasts so many cycles. `stem` sets it.
---```lua
---s'breaks125':slow(2):stemcycles(2)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:stemcycles(values) end

---How many equal steps an octave has. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':stepsPerOctave'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.stepsPerOctave(values, p) end

---How many equal steps an octave has. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':stepsPerOctave'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:stepsPerOctave(values) end

---How strong a drum machine's stutter is; to repeat events, see `echo`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':stutterdepth'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.stutterdepth(values, p) end
neap.std = neap.stutterdepth

---How strong a drum machine's stutter is; to repeat events, see `echo`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':stutterdepth'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:stutterdepth(values) end
Pattern.std = Pattern.stutterdepth

---The time between the repeats of a drum machine's stutter. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':stuttertime'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.stuttertime(values, p) end
neap.stt = neap.stuttertime

---The time between the repeats of a drum machine's stutter. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':stuttertime'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:stuttertime(values) end
Pattern.stt = Pattern.stuttertime

---Cuts a sound to this many seconds.
---```lua
---s'sax*2':sustain'0.1 0.4'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.sustain(values, p) end
neap.sus = neap.sustain

---Cuts a sound to this many seconds.
---```lua
---s'sax*2':sustain'0.1 0.4'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:sustain(values) end
Pattern.sus = Pattern.sustain

---Whether the sustain pedal is down; for MIDI, use `ccn(64)`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':sustainpedal'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.sustainpedal(values, p) end

---Whether the sustain pedal is down; for MIDI, use `ccn(64)`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':sustainpedal'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:sustainpedal(values) end

---Fades a sound in and out, with the peak this far through it, from 0 to 1.
---```lua
---s'saw*2':tilt'0.1 0.9'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.tilt(values, p) end

---Fades a sound in and out, with the peak this far through it, from 0 to 1.
---```lua
---s'saw*2':tilt'0.1 0.9'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:tilt(values) end

---Stretches a sample's length by this factor, keeping its pitch.
---```lua
---s'sax':timescale(2)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.timescale(values, p) end

---Stretches a sample's length by this factor, keeping its pitch.
---```lua
---s'sax':timescale(2)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:timescale(values) end

---Scales the size of the grains of `timescale`.
---```lua
---s'sax':timescale(2):timescalewin(0.5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.timescalewin(values, p) end

---Scales the size of the grains of `timescale`.
---```lua
---s'sax':timescale(2):timescalewin(0.5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:timescalewin(values) end

---Sends the sound to one of SuperDirt's routing buses, for `from`.
---```lua
---stack(s'bd*4':to(1), s'from':from(1):crush(4))
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.to(values, p) end

---Sends the sound to one of SuperDirt's routing buses, for `from`.
---```lua
---stack(s'bd*4':to(1), s'from':from(1):crush(4))
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:to(values) end

---The synth's parameter that is to follow the sound on the bus `from`.
---```lua
---s'supersaw':from(1):toArg'freq'
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.toArg(values, p) end

---The synth's parameter that is to follow the sound on the bus `from`.
---```lua
---s'supersaw':from(1):toArg'freq'
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:toArg(values) end

---How long a drum machine's tom rings. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':tomdecay'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.tomdecay(values, p) end
neap.tdecay = neap.tomdecay

---How long a drum machine's tom rings. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':tomdecay'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:tomdecay(values) end
Pattern.tdecay = Pattern.tomdecay

---The depth of the tremolo, from 0 to 1.
---```lua
---s'sax':tremolorate(8):tremolodepth(0.7)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.tremolodepth(values, p) end
neap.tremdp = neap.tremolodepth

---The depth of the tremolo, from 0 to 1.
---```lua
---s'sax':tremolorate(8):tremolodepth(0.7)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:tremolodepth(values) end
Pattern.tremdp = Pattern.tremolodepth

---The pulses a second of the tremolo.
---```lua
---s'sax':tremolorate(8):tremolodepth(0.7)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.tremolorate(values, p) end
neap.tremr = neap.tremolorate

---The pulses a second of the tremolo.
---```lua
---s'sax':tremolorate(8):tremolodepth(0.7)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:tremolorate(values) end
Pattern.tremr = Pattern.tremolorate

---A valve-like distortion.
---```lua
---s'bd sn':triode'1 5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.triode(values, p) end

---A valve-like distortion.
---```lua
---s'bd sn':triode'1 5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:triode(values) end

---Delays bands of the spectrum, by up to 0.2 seconds at 1.
---```lua
---s'sn*2':tsdelay(0.8):xsdelay(5)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.tsdelay(values, p) end

---Delays bands of the spectrum, by up to 0.2 seconds at 1.
---```lua
---s'sn*2':tsdelay(0.8):xsdelay(5)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:tsdelay(values) end

---The number of a MIDI destination; neap chooses its port with `--midi`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':uid'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.uid(values, p) end

---The number of a MIDI destination; neap chooses its port with `--midi`. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':uid'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:uid(values) end

---What `speed` means: `r` a rate, `c` times a cycle, `s` seconds.
---```lua
---s'breaks165':unit'c':speed(1)
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.unit(values, p) end

---What `speed` means: `r` a rate, `c` times a cycle, `s` seconds.
---```lua
---s'breaks165':unit'c':speed(1)
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:unit(values) end

---The value for the MIDI parameter that `nrpnn` names, or for `midicmd` bend or touch.
---```lua
---s'midi':nrpnn(1):val(8192)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.val(values, p) end

---The value for the MIDI parameter that `nrpnn` names, or for `midicmd` bend or touch.
---```lua
---s'midi':nrpnn(1):val(8192)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:val(values) end

---How far an envelope moves an analogue synth's filter. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':vcfegint'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.vcfegint(values, p) end
neap.vcf = neap.vcfegint

---How far an envelope moves an analogue synth's filter. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':vcfegint'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:vcfegint(values) end
Pattern.vcf = Pattern.vcfegint

---How far an envelope moves an oscillator's pitch. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':vcoegint'1 2'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.vcoegint(values, p) end
neap.vco = neap.vcoegint

---How far an envelope moves an oscillator's pitch. It is for a synth of your own: those of SuperDirt do not read it.
---```lua
---s'bd sn':vcoegint'1 2'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:vcoegint(values) end
Pattern.vco = Pattern.vcoegint

---How hard a note is struck. The built-in sound multiplies the amplitude by it, before the effects.
---```lua
---note'c e':s'superpiano':velocity'1 0.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.velocity(values, p) end

---How hard a note is struck. The built-in sound multiplies the amplitude by it, before the effects.
---```lua
---note'c e':s'superpiano':velocity'1 0.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:velocity(values) end

---The rate of a vibrato, in Hz.
---```lua
---note'c e':s'triangle':vib(6)
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.vib(values, p) end

---The rate of a vibrato, in Hz.
---```lua
---note'c e':s'triangle':vib(6)
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:vib(values) end

---How many semitones the vibrato goes to either side.
---```lua
---note'c e':s'triangle':vib(6):vibmod'0.2 1'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.vibmod(values, p) end

---How many semitones the vibrato goes to either side.
---```lua
---note'c e':s'triangle':vib(6):vibmod'0.2 1'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:vibmod(values) end

---The depth of the sweep of `superhammond`.
---```lua
---s'superhammond':vibrato'<0 1>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.vibrato(values, p) end

---The depth of the sweep of `superhammond`.
---```lua
---s'superhammond':vibrato'<0 1>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:vibrato(values) end

---Chooses or blends a synth's timbre.
---```lua
---s'supersaw*2':voice'0.1 0.5'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.voice(values, p) end
neap.voi = neap.voice

---Chooses or blends a synth's timbre.
---```lua
---s'supersaw*2':voice'0.1 0.5'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:voice(values) end
Pattern.voi = Pattern.voice

---Filters the sound as one of the vowels `a e i o u`.
---```lua
---s'sn*4':vowel'a e i o'
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.vowel(values, p) end

---Filters the sound as one of the vowels `a e i o u`.
---```lua
---s'sn*4':vowel'a e i o'
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:vowel(values) end

---The rate of `vibrato`, in Hz.
---```lua
---s'superhammond':vrate'<3 7>'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.vrate(values, p) end

---The rate of `vibrato`, in Hz.
---```lua
---s'superhammond':vrate'<3 7>'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:vrate(values) end

---Drops this percentage of the sound's waves.
---```lua
---s'bd sn':waveloss'20 70'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.waveloss(values, p) end

---Drops this percentage of the sound's waves.
---```lua
---s'bd sn':waveloss'20 70'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:waveloss(values) end

---A whole number whose bits choose how `tsdelay` treats each band.
---```lua
---s'sn*2':tsdelay(0.8):xsdelay'3 12'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.xsdelay(values, p) end

---A whole number whose bits choose how `tsdelay` treats each band.
---```lua
---s'sn*2':tsdelay(0.8):xsdelay'3 12'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:xsdelay(values) end

---An envelope whose release follows the end of the note. The sustain is a level from 0 to 1, and the rest are seconds. One word, as in `0.01:0.1:0.5:0.2`, may give all four.
---```lua
---note'c e':s'saw':adsr(0.01, 0.1, 0.5, 0.2)
---```
---@param attack neap.Patternable
---@param decay? neap.Numbers
---@param sustain? neap.Numbers
---@param release? neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.adsr(attack, decay, sustain, release, p) end

---An envelope whose release follows the end of the note. The sustain is a level from 0 to 1, and the rest are seconds. One word, as in `0.01:0.1:0.5:0.2`, may give all four.
---```lua
---note'c e':s'saw':adsr(0.01, 0.1, 0.5, 0.2)
---```
---@param attack neap.Patternable
---@param decay? neap.Numbers
---@param sustain? neap.Numbers
---@param release? neap.Numbers
---@return neap.Pattern
function Pattern:adsr(attack, decay, sustain, release) end

---The value for the MIDI parameter that `nrpnn` names.
---```lua
---nrpnn(1):nrpnv'0 8192':s'midi'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.nrpnv(values, p) end

---The value for the MIDI parameter that `nrpnn` names.
---```lua
---nrpnn(1):nrpnv'0 8192':s'midi'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:nrpnv(values) end

---Sets `note` from a MIDI note number, on which middle C is 60.
---```lua
---midinote'60 64 67':s'superpiano'
---```
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.midinote(values, p) end

---Sets `note` from a MIDI note number, on which middle C is 60.
---```lua
---midinote'60 64 67':s'superpiano'
---```
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:midinote(values) end

---Sets `n` to the note of a General MIDI drum, such as bd, sn, cp, ch or oh.
---```lua
---drum'bd ch sn ch':s'midi'
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.drum(values, p) end

---Sets `n` to the note of a General MIDI drum, such as bd, sn, cp, ch or oh.
---```lua
---drum'bd ch sn ch':s'midi'
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:drum(values) end

---Sets `ccn` and `ccv` from words such as `74:127`.
---```lua
---cc'74:0 74:127':s'midi'
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.cc(values, p) end

---Sets `ccn` and `ccv` from words such as `74:127`.
---```lua
---cc'74:0 74:127':s'midi'
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:cc(values) end

---Sets `nrpnn` and `nrpnv` from words such as `1:8192`.
---```lua
---nrpn'1:0 1:8192':s'midi'
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.nrpn(values, p) end

---Sets `nrpnn` and `nrpnv` from words such as `1:8192`.
---```lua
---nrpn'1:0 1:8192':s'midi'
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:nrpn(values) end

---Sets `begin` and `end` from words such as `0.2:0.3`.
---```lua
---s'bev*2':grain_'0.2:0.3 0.5:0.6'
---```
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.grain_(values, p) end

---Sets `begin` and `end` from words such as `0.2:0.3`.
---```lua
---s'bev*2':grain_'0.2:0.3 0.5:0.6'
---```
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:grain_(values) end

---A numeric control of your own.
---```lua
---s'bd sn' .. pF('wobble', '1 2')
---```
---@param name string
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pF(name, values, p) end

---A numeric control of your own.
---```lua
---s'bd sn' .. pF('wobble', '1 2')
---```
---@param name string
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pF(name, values) end

---A control of your own that is sent as an integer.
---```lua
---s'bd sn' .. pI('mode', '1 2')
---```
---@param name string
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pI(name, values, p) end

---A control of your own that is sent as an integer.
---```lua
---s'bd sn' .. pI('mode', '1 2')
---```
---@param name string
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pI(name, values) end

---A control of your own that holds an exact fraction.
---```lua
---s'bd sn' .. pR('share', '1%3 2%3')
---```
---@param name string
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pR(name, values, p) end

---A control of your own that holds an exact fraction.
---```lua
---s'bd sn' .. pR('share', '1%3 2%3')
---```
---@param name string
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pR(name, values) end

---A control of your own that is sent as a blob of bytes.
---```lua
---s'bd sn' .. pX('data', pure{1, 2, 255})
---```
---@param name string
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pX(name, values, p) end

---A control of your own that is sent as a blob of bytes.
---```lua
---s'bd sn' .. pX('data', pure{1, 2, 255})
---```
---@param name string
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:pX(name, values) end

---A control of your own that holds a word.
---```lua
---s'bd sn' .. pS('colour', 'red blue')
---```
---@param name string
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pS(name, values, p) end

---A control of your own that holds a word.
---```lua
---s'bd sn' .. pS('colour', 'red blue')
---```
---@param name string
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:pS(name, values) end

---A control of your own that takes note names.
---```lua
---s'bd sn' .. pN('root', 'c e')
---```
---@param name string
---@param values neap.Numbers
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pN(name, values, p) end

---A control of your own that takes note names.
---```lua
---s'bd sn' .. pN('root', 'c e')
---```
---@param name string
---@param values neap.Numbers
---@return neap.Pattern
function Pattern:pN(name, values) end

---A control of your own that is true or false.
---```lua
---s'bd sn' .. pB('flash', 't f')
---```
---@param name string
---@param values neap.Patternable
---@param p? neap.Patternable
---@return neap.Pattern
function neap.pB(name, values, p) end

---A control of your own that is true or false.
---```lua
---s'bd sn' .. pB('flash', 't f')
---```
---@param name string
---@param values neap.Patternable
---@return neap.Pattern
function Pattern:pB(name, values) end

---Plays a pattern on the stream of that number, in place of what it played before. `d1` to `d12` use orbits 0 to 11 unless the pattern sets `orbit`.
---```lua
---d1(s'bd sn')
---```
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.d1(pattern, grid) end
neap.d2 = neap.d1
neap.d3 = neap.d1
neap.d4 = neap.d1
neap.d5 = neap.d1
neap.d6 = neap.d1
neap.d7 = neap.d1
neap.d8 = neap.d1
neap.d9 = neap.d1
neap.d10 = neap.d1
neap.d11 = neap.d1
neap.d12 = neap.d1
neap.d13 = neap.d1
neap.d14 = neap.d1
neap.d15 = neap.d1
neap.d16 = neap.d1

---Plays a pattern on the stream of that number, in place of what it played before. `d1` to `d12` use orbits 0 to 11 unless the pattern sets `orbit`.
---```lua
---d1(s'bd sn')
---```
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:d1(pattern, grid) end
Player.d2 = Player.d1
Player.d3 = Player.d1
Player.d4 = Player.d1
Player.d5 = Player.d1
Player.d6 = Player.d1
Player.d7 = Player.d1
Player.d8 = Player.d1
Player.d9 = Player.d1
Player.d10 = Player.d1
Player.d11 = Player.d1
Player.d12 = Player.d1
Player.d13 = Player.d1
Player.d14 = Player.d1
Player.d15 = Player.d1
Player.d16 = Player.d1

---Plays a pattern on a stream named by a word or a number.
---```lua
---p('drums', s'bd sn')
---```
---@param name string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.p(name, pattern, grid) end

---Plays a pattern on a stream named by a word or a number.
---```lua
---p('drums', s'bd sn')
---```
---@param name string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:p(name, pattern, grid) end

---Plays a pattern's cycle 0, starting now.
---```lua
---once(s'cr')
---```
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.once(pattern, grid) end

---Plays a pattern's cycle 0, starting now.
---```lua
---once(s'cr')
---```
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:once(pattern, grid) end

---Goes back to the pattern that a stream had before, up to 16 steps. `hush` ends a stream's history.
---```lua
---d1(s'bd sn') d1(s'hh*8') undo(1)
---```
---@param stream string|number
---@param grid? neap.Grid
function neap.undo(stream, grid) end

---Goes back to the pattern that a stream had before, up to 16 steps. `hush` ends a stream's history.
---```lua
---d1(s'bd sn') d1(s'hh*8') undo(1)
---```
---@param stream string|number
---@param grid? neap.Grid
function Player:undo(stream, grid) end

---Silences every stream. The clock, and functions waiting in `at`, go on.
---```lua
---hush()
---```
---@param grid? neap.Grid
function neap.hush(grid) end

---Silences every stream. The clock, and functions waiting in `at`, go on.
---```lua
---hush()
---```
---@param grid? neap.Grid
function Player:hush(grid) end

---Silences these streams.
---```lua
---hushStream(1, 'drums')
---```
---@param ... string|number|function|neap.Grid
function neap.hushStream(...) end

---Silences these streams.
---```lua
---hushStream(1, 'drums')
---```
---@param ... string|number|function|neap.Grid
function Player:hushStream(...) end

---Silences every stream, and stops the sounds, echoes and notes that are still ringing.
---```lua
---panic()
---```
---@param grid? neap.Grid
function neap.panic(grid) end

---Silences every stream, and stops the sounds, echoes and notes that are still ringing.
---```lua
---panic()
---```
---@param grid? neap.Grid
function Player:panic(grid) end

---Silences every stream but those named. Given a function in Lua, it silences all, and calls that.
---```lua
---only(function() d1(s'bd*4') end)
---```
---@param ... string|number|function|neap.Grid
function neap.only(...) end

---Silences every stream but those named. Given a function in Lua, it silences all, and calls that.
---```lua
---only(function() d1(s'bd*4') end)
---```
---@param ... string|number|function|neap.Grid
function Player:only(...) end

---Plays every stream through a transform, in place of the last one. `all()` takes it away.
---```lua
---all(fast(2))
---all()
---```
---@param transform? function|neap.Pattern
---@param grid? neap.Grid
function neap.all(transform, grid) end

---Plays every stream through a transform, in place of the last one. `all()` takes it away.
---```lua
---all(fast(2))
---all()
---```
---@param transform? function|neap.Pattern
---@param grid? neap.Grid
function Player:all(transform, grid) end

---Names a set of streams, for `go` to play. If that section is playing, it goes on from where it is with these streams.
---```lua
---section('calm', { drums = s'bd ~ hh ~', pad = s'pad' })
---```
---@param name string|number
---@param streams table
---@param grid? neap.Grid
function neap.section(name, streams, grid) end

---Names a set of streams, for `go` to play. If that section is playing, it goes on from where it is with these streams.
---```lua
---section('calm', { drums = s'bd ~ hh ~', pad = s'pad' })
---```
---@param name string|number
---@param streams table
---@param grid? neap.Grid
function Player:section(name, streams, grid) end

---Plays a section from its cycle 0, in place of the one before. The options are `grid` (a cycle unless given), a `fill` to play for a cycle first, the cycles for the old section to `fade`, and `resume`, to go on from where it was left.
---```lua
---section('calm', { drums = s'bd' })
---section('combat', { drums = s'bd*4' })
---go('calm') sleep(2)
---go('combat', { fill = s'sn*8', fade = 1 })
---```
---@param name string|number
---@param options? neap.GoOptions|neap.Grid
---@param grid? neap.Grid
function neap.go(name, options, grid) end

---Plays a section from its cycle 0, in place of the one before. The options are `grid` (a cycle unless given), a `fill` to play for a cycle first, the cycles for the old section to `fade`, and `resume`, to go on from where it was left.
---```lua
---section('calm', { drums = s'bd' })
---section('combat', { drums = s'bd*4' })
---go('calm') sleep(2)
---go('combat', { fill = s'sn*8', fade = 1 })
---```
---@param name string|number
---@param options? neap.GoOptions|neap.Grid
---@param grid? neap.Grid
function Player:go(name, options, grid) end

---Sets the options that `go` uses between two sections, of which `"*"` is any. Without options, it takes that rule away.
---```lua
---section('calm', { drums = s'bd' })
---section('combat', { drums = s'bd*4' })
---rule('*', 'combat', { grid = 'beat', fade = 1 })
---```
---@param from string|number
---@param to string|number
---@param options? neap.GoOptions|neap.Grid
---@param grid? neap.Grid
function neap.rule(from, to, options, grid) end

---Sets the options that `go` uses between two sections, of which `"*"` is any. Without options, it takes that rule away.
---```lua
---section('calm', { drums = s'bd' })
---section('combat', { drums = s'bd*4' })
---rule('*', 'combat', { grid = 'beat', fade = 1 })
---```
---@param from string|number
---@param to string|number
---@param options? neap.GoOptions|neap.Grid
---@param grid? neap.Grid
function Player:rule(from, to, options, grid) end

---Returns the position, tempo, section, control values, faders, mutes, solos and counters, as a table of plain strings, numbers and booleans.
---```lua
---local player = neap.player { clock = 'pulled' }
---print(player:save().version)
---```
---@param grid? neap.Grid
---@return table
function Player:save(grid) end

---Goes on from a state that `save` gave. The player must have that state's sections. If the state cannot be used, nothing changes.
---```lua
---local player = neap.player { clock = 'pulled' }
---player:restore(player:save())
---```
---@param state table
---@param grid? neap.Grid
function Player:restore(state, grid) end

---Keeps streams from being heard, also when they are given new patterns.
---```lua
---mute(1)
---```
---@param ... string|number|function|neap.Grid
function neap.mute(...) end

---Keeps streams from being heard, also when they are given new patterns.
---```lua
---mute(1)
---```
---@param ... string|number|function|neap.Grid
function Player:mute(...) end

---Lets muted streams be heard again.
---```lua
---unmute(1)
---```
---@param ... string|number|function|neap.Grid
function neap.unmute(...) end

---Lets muted streams be heard again.
---```lua
---unmute(1)
---```
---@param ... string|number|function|neap.Grid
function Player:unmute(...) end

---Lets only these streams be heard, and any others that are soloed.
---```lua
---d1(s'bd sn') solo(1)
---```
---@param ... string|number|function|neap.Grid
function neap.solo(...) end

---Lets only these streams be heard, and any others that are soloed.
---```lua
---d1(s'bd sn') solo(1)
---```
---@param ... string|number|function|neap.Grid
function Player:solo(...) end

---Takes back the solo of streams.
---```lua
---unsolo(1)
---```
---@param ... string|number|function|neap.Grid
function neap.unsolo(...) end

---Takes back the solo of streams.
---```lua
---unsolo(1)
---```
---@param ... string|number|function|neap.Grid
function Player:unsolo(...) end

---Mutes every stream that is playing.
---```lua
---muteAll()
---```
---@param grid? neap.Grid
function neap.muteAll(grid) end

---Mutes every stream that is playing.
---```lua
---muteAll()
---```
---@param grid? neap.Grid
function Player:muteAll(grid) end

---Unmutes every stream.
---```lua
---unmuteAll()
---```
---@param grid? neap.Grid
function neap.unmuteAll(grid) end

---Unmutes every stream.
---```lua
---unmuteAll()
---```
---@param grid? neap.Grid
function Player:unmuteAll(grid) end

---Takes back every solo.
---```lua
---unsoloAll()
---```
---@param grid? neap.Grid
function neap.unsoloAll(grid) end

---Takes back every solo.
---```lua
---unsoloAll()
---```
---@param grid? neap.Grid
function Player:unsoloAll(grid) end

---Prints the streams that are playing, muted or soloed.
---```lua
---d1(s'bd sn') mute(1) list()
---```
---@param grid? neap.Grid
function neap.list(grid) end

---Prints the streams that are playing, muted or soloed.
---```lua
---d1(s'bd sn') mute(1) list()
---```
---@param grid? neap.Grid
function Player:list(grid) end

---Moves a stream's fader, an amplitude that is 1 at first, in a straight line over some cycles, or at once. It acts on what is sounding, and outlasts patterns.
---```lua
---d1(s'pad') fade(1, 0, 4)
---```
---@param stream string|number
---@param level neap.Time
---@param cycles? neap.Time
---@param grid? neap.Grid
function neap.fade(stream, level, cycles, grid) end

---Moves a stream's fader, an amplitude that is 1 at first, in a straight line over some cycles, or at once. It acts on what is sounding, and outlasts patterns.
---```lua
---d1(s'pad') fade(1, 0, 4)
---```
---@param stream string|number
---@param level neap.Time
---@param cycles? neap.Time
---@param grid? neap.Grid
function Player:fade(stream, level, cycles, grid) end

---Moves the fader of the whole mix, echoes and reverb included.
---```lua
---fadeAll(0.5, 2)
---```
---@param level neap.Time
---@param cycles? neap.Time
---@param grid? neap.Grid
function neap.fadeAll(level, cycles, grid) end

---Moves the fader of the whole mix, echoes and reverb included.
---```lua
---fadeAll(0.5, 2)
---```
---@param level neap.Time
---@param cycles? neap.Time
---@param grid? neap.Grid
function Player:fadeAll(level, cycles, grid) end

---Ends the sounding voices of streams, with no click. Their patterns play on.
---```lua
---d1(s'pad') choke(1, 'beat')
---```
---@param ... string|number|function|neap.Grid
function neap.choke(...) end

---Ends the sounding voices of streams, with no click. Their patterns play on.
---```lua
---d1(s'pad') choke(1, 'beat')
---```
---@param ... string|number|function|neap.Grid
function Player:choke(...) end

---Returns a stream's peak amplitude in the built-in sound, after its fader, over the last 50 to 100 ms.
---```lua
---local player = neap.player { clock = 'pulled' }
---player:d1(s'bd*4')
---player:pull(512)
---print(player:level(1))
---```
---@param stream string|number
---@param grid? neap.Grid
---@return number
function neap.level(stream, grid) end

---Returns a stream's peak amplitude in the built-in sound, after its fader, over the last 50 to 100 ms.
---```lua
---local player = neap.player { clock = 'pulled' }
---player:d1(s'bd*4')
---player:pull(512)
---print(player:level(1))
---```
---@param stream string|number
---@param grid? neap.Grid
---@return number
function Player:level(stream, grid) end

---Sets the tempo in cycles a second; it is 0.5625 at first.
---```lua
---setcps(0.6)
---```
---@param cps neap.Time
---@param grid? neap.Grid
function neap.setcps(cps, grid) end

---Sets the tempo in cycles a second; it is 0.5625 at first.
---```lua
---setcps(0.6)
---```
---@param cps neap.Time
---@param grid? neap.Grid
function Player:setcps(cps, grid) end

---Sets the tempo in cycles a minute.
---```lua
---setcpm(30)
---```
---@param cpm neap.Time
---@param grid? neap.Grid
function neap.setcpm(cpm, grid) end

---Sets the tempo in cycles a minute.
---```lua
---setcpm(30)
---```
---@param cpm neap.Time
---@param grid? neap.Grid
function Player:setcpm(cpm, grid) end

---Sets the tempo in beats a minute. A cycle has four beats, unless `--beats` on the command line, or a player's option `beats`, gives another number.
---```lua
---setbpm(120)
---```
---@param bpm neap.Time
---@param grid? neap.Grid
function neap.setbpm(bpm, grid) end

---Sets the tempo in beats a minute. A cycle has four beats, unless `--beats` on the command line, or a player's option `beats`, gives another number.
---```lua
---setbpm(120)
---```
---@param bpm neap.Time
---@param grid? neap.Grid
function Player:setbpm(bpm, grid) end

---Sets the tempo from the last few calls, which are a beat apart. A pause starts a new series.
---```lua
---for _ = 1, 4 do tap() sleep(1/8) end
---```
---@param grid? neap.Grid
function neap.tap(grid) end

---Sets the tempo from the last few calls, which are a beat apart. A pause starts a new series.
---```lua
---for _ = 1, 4 do tap() sleep(1/8) end
---```
---@param grid? neap.Grid
function Player:tap(grid) end

---Returns the tempo in cycles a second.
---```lua
---print(getcps())
---```
---@param grid? neap.Grid
---@return number
function neap.getcps(grid) end

---Returns the tempo in cycles a second.
---```lua
---print(getcps())
---```
---@param grid? neap.Grid
---@return number
function Player:getcps(grid) end

---Returns the tempo in beats a minute.
---```lua
---print(getbpm())
---```
---@param grid? neap.Grid
---@return number
function neap.getbpm(grid) end

---Returns the tempo in beats a minute.
---```lua
---print(getbpm())
---```
---@param grid? neap.Grid
---@return number
function Player:getbpm(grid) end

---Plays every event later by some seconds, or earlier if they are negative.
---```lua
---nudgeAll(0.02)
---```
---@param seconds neap.Time
---@param grid? neap.Grid
function neap.nudgeAll(seconds, grid) end

---Plays every event later by some seconds, or earlier if they are negative.
---```lua
---nudgeAll(0.02)
---```
---@param seconds neap.Time
---@param grid? neap.Grid
function Player:nudgeAll(seconds, grid) end

---Has every stream jump to that cycle of its pattern.
---```lua
---setCycle(16)
---```
---@param cycle neap.Time
---@param grid? neap.Grid
function neap.setCycle(cycle, grid) end

---Has every stream jump to that cycle of its pattern.
---```lua
---setCycle(16)
---```
---@param cycle neap.Time
---@param grid? neap.Grid
function Player:setCycle(cycle, grid) end

---Has every stream start again from its cycle 0.
---```lua
---resetCycles()
---```
---@param grid? neap.Grid
function neap.resetCycles(grid) end

---Has every stream start again from its cycle 0.
---```lua
---resetCycles()
---```
---@param grid? neap.Grid
function Player:resetCycles(grid) end

---Has every stream, and `now`, jump to that cycle.
---```lua
---local player = neap.player { clock = 'pulled' }
---player:seek(16)
---```
---@param cycle neap.Time
---@param grid? neap.Grid
function Player:seek(cycle, grid) end

---Returns the cycle that the script has reached; at the REPL, the one that is being heard.
---```lua
---print(getnow())
---```
---@param grid? neap.Grid
---@return number
function neap.getnow(grid) end

---Returns the cycle that the script has reached; at the REPL, the one that is being heard.
---```lua
---print(getnow())
---```
---@param grid? neap.Grid
---@return number
function Player:getnow(grid) end

---Shares tempo and phase with other programs on the network, by Ableton Link.
---```lua
---enableLink()
---```
---@param grid? neap.Grid
function neap.enableLink(grid) end

---Shares tempo and phase with other programs on the network, by Ableton Link.
---```lua
---enableLink()
---```
---@param grid? neap.Grid
function Player:enableLink(grid) end

---As `enableLink`, and shares start and stop too.
---```lua
---enableLinkStartStop()
---```
---@param grid? neap.Grid
function neap.enableLinkStartStop(grid) end

---As `enableLink`, and shares start and stop too.
---```lua
---enableLinkStartStop()
---```
---@param grid? neap.Grid
function Player:enableLinkStartStop(grid) end

---Leaves the Link session, and plays on at its tempo.
---```lua
---disableLink()
---```
---@param grid? neap.Grid
function neap.disableLink(grid) end

---Leaves the Link session, and plays on at its tempo.
---```lua
---disableLink()
---```
---@param grid? neap.Grid
function Player:disableLink(grid) end

---Returns how many others are in the Link session.
---```lua
---print(linkPeers())
---```
---@param grid? neap.Grid
---@return integer
function neap.linkPeers(grid) end

---Returns how many others are in the Link session.
---```lua
---print(linkPeers())
---```
---@param grid? neap.Grid
---@return integer
function Player:linkPeers(grid) end

---Sets a control value, which patterns read with `cF` and its kin or `"^name"`. `nil` unsets it.
---```lua
---local player = neap.player { clock = 'stepped', out = 'print' }
---player:set('danger', 0.8)
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function Player:set(name, value, grid) end

---Returns what a control value is now, or nil.
---```lua
---local player = neap.player { clock = 'stepped', out = 'print' }
---print(player:get 'danger')
---```
---@param name string|number
---@param grid? neap.Grid
---@return any
function Player:get(name, grid) end

---Sets a control value to a number, or to a pattern of them.
---```lua
---setF('level', 0.8)
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function neap.setF(name, value, grid) end

---Sets a control value to a number, or to a pattern of them.
---```lua
---setF('level', 0.8)
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function Player:setF(name, value, grid) end

---Sets a control value to a whole number, or to a pattern of them.
---```lua
---setI('index', '<0 3>')
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function neap.setI(name, value, grid) end

---Sets a control value to a whole number, or to a pattern of them.
---```lua
---setI('index', '<0 3>')
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function Player:setI(name, value, grid) end

---Sets a control value to a note, or to a pattern of them.
---```lua
---setN('root', 'e')
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function neap.setN(name, value, grid) end

---Sets a control value to a note, or to a pattern of them.
---```lua
---setN('root', 'e')
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function Player:setN(name, value, grid) end

---Sets a control value to a word, or to a pattern of them.
---```lua
---setS('drum', 'bd')
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function neap.setS(name, value, grid) end

---Sets a control value to a word, or to a pattern of them.
---```lua
---setS('drum', 'bd')
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function Player:setS(name, value, grid) end

---Sets a control value to a boolean, or to a pattern of them.
---```lua
---setB('fill', true)
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function neap.setB(name, value, grid) end

---Sets a control value to a boolean, or to a pattern of them.
---```lua
---setB('fill', true)
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function Player:setB(name, value, grid) end

---Sets a control value to an exact time, or to a pattern of them.
---```lua
---setR('swing', '1%3')
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function neap.setR(name, value, grid) end

---Sets a control value to an exact time, or to a pattern of them.
---```lua
---setR('swing', '1%3')
---```
---@param name string|number
---@param value? neap.Patternable
---@param grid? neap.Grid
function Player:setR(name, value, grid) end

---Fades a stream's pattern out and another in, over 4 cycles.
---```lua
---xfade(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.xfade(stream, pattern, grid) end

---Fades a stream's pattern out and another in, over 4 cycles.
---```lua
---xfade(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:xfade(stream, pattern, grid) end

---As `xfade`, over any number of cycles.
---```lua
---xfadeIn(1, 8, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.xfadeIn(stream, cycles, pattern, grid) end

---As `xfade`, over any number of cycles.
---```lua
---xfadeIn(1, 8, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:xfadeIn(stream, cycles, pattern, grid) end

---Drops more and more of a stream's events, and lets in those of another pattern, over 2 cycles.
---```lua
---clutch(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.clutch(stream, pattern, grid) end

---Drops more and more of a stream's events, and lets in those of another pattern, over 2 cycles.
---```lua
---clutch(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:clutch(stream, pattern, grid) end

---As `clutch`, over any number of cycles.
---```lua
---clutchIn(1, 8, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.clutchIn(stream, cycles, pattern, grid) end

---As `clutch`, over any number of cycles.
---```lua
---clutchIn(1, 8, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:clutchIn(stream, cycles, pattern, grid) end

---Builds up for 8 cycles, with echoes that draw closer, and then plays another pattern.
---```lua
---anticipate(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.anticipate(stream, pattern, grid) end

---Builds up for 8 cycles, with echoes that draw closer, and then plays another pattern.
---```lua
---anticipate(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:anticipate(stream, pattern, grid) end

---As `anticipate`, over any number of cycles.
---```lua
---anticipateIn(1, 4, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.anticipateIn(stream, cycles, pattern, grid) end

---As `anticipate`, over any number of cycles.
---```lua
---anticipateIn(1, 4, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:anticipateIn(stream, cycles, pattern, grid) end

---Plays another pattern, with controls that glide from the old one's over 4 cycles.
---```lua
---interpolate(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.interpolate(stream, pattern, grid) end

---Plays another pattern, with controls that glide from the old one's over 4 cycles.
---```lua
---interpolate(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:interpolate(stream, pattern, grid) end

---As `interpolate`, over any number of cycles.
---```lua
---interpolateIn(1, 8, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.interpolateIn(stream, cycles, pattern, grid) end

---As `interpolate`, over any number of cycles.
---```lua
---interpolateIn(1, 8, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:interpolateIn(stream, cycles, pattern, grid) end

---Plays a pattern for `lifespan` cycles, and then thins it to silence over `release`.
---```lua
---mortal(1, 4, 2, s'hh*8')
---```
---@param stream string|number
---@param lifespan neap.Time
---@param release neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.mortal(stream, lifespan, release, pattern, grid) end

---Plays a pattern for `lifespan` cycles, and then thins it to silence over `release`.
---```lua
---mortal(1, 4, 2, s'hh*8')
---```
---@param stream string|number
---@param lifespan neap.Time
---@param release neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:mortal(stream, lifespan, release, pattern, grid) end

---Changes a stream's pattern at once.
---```lua
---jump(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.jump(stream, pattern, grid) end

---Changes a stream's pattern at once.
---```lua
---jump(1, s'hh*8')
---```
---@param stream string|number
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:jump(stream, pattern, grid) end

---Changes a stream's pattern after some cycles.
---```lua
---jumpIn(1, 2, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.jumpIn(stream, cycles, pattern, grid) end

---Changes a stream's pattern after some cycles.
---```lua
---jumpIn(1, 2, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:jumpIn(stream, cycles, pattern, grid) end

---Changes a stream's pattern some cycles after the start of the next.
---```lua
---jumpIn_(1, 0, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.jumpIn_(stream, cycles, pattern, grid) end

---Changes a stream's pattern some cycles after the start of the next.
---```lua
---jumpIn_(1, 0, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:jumpIn_(stream, cycles, pattern, grid) end

---Changes a stream's pattern at the next multiple of `cycles`.
---```lua
---jumpMod(1, 4, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.jumpMod(stream, cycles, pattern, grid) end

---Changes a stream's pattern at the next multiple of `cycles`.
---```lua
---jumpMod(1, 4, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:jumpMod(stream, cycles, pattern, grid) end

---Changes a stream's pattern `offset` cycles after the next multiple of `cycles`.
---```lua
---jumpMod_(1, 4, 1, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param offset neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.jumpMod_(stream, cycles, offset, pattern, grid) end

---Changes a stream's pattern `offset` cycles after the next multiple of `cycles`.
---```lua
---jumpMod_(1, 4, 1, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param offset neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:jumpMod_(stream, cycles, offset, pattern, grid) end

---Silences a stream, and starts a pattern with the cycle that `cycles` from now lies in.
---```lua
---wait(1, 2, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.wait(stream, cycles, pattern, grid) end

---Silences a stream, and starts a pattern with the cycle that `cycles` from now lies in.
---```lua
---wait(1, 2, s'hh*8')
---```
---@param stream string|number
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:wait(stream, cycles, pattern, grid) end

---Plays a pattern together with the stream's last ones, `count` in all, from left to right.
---```lua
---histpan(1, 3, s'hh*8')
---```
---@param stream string|number
---@param count neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.histpan(stream, count, pattern, grid) end

---Plays a pattern together with the stream's last ones, `count` in all, from left to right.
---```lua
---histpan(1, 3, s'hh*8')
---```
---@param stream string|number
---@param count neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:histpan(stream, count, pattern, grid) end

---Transforms a stream's pattern for some cycles, and then plays another.
---```lua
---washIn(1, chop(8), 4, s'hh*8')
---```
---@param stream string|number
---@param f function|neap.Pattern
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.washIn(stream, f, cycles, pattern, grid) end

---Transforms a stream's pattern for some cycles, and then plays another.
---```lua
---washIn(1, chop(8), 4, s'hh*8')
---```
---@param stream string|number
---@param f function|neap.Pattern
---@param cycles neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:washIn(stream, f, cycles, pattern, grid) end

---After `delay`, plays a stream's pattern through `f` for `leaving` cycles, another through `g` for `arriving` cycles, and then that one as it is.
---```lua
---wash(1, chop(8), crush(4), 1, 2, 2, s'hh*8')
---```
---@param stream string|number
---@param f function|neap.Pattern
---@param g function|neap.Pattern
---@param delay neap.Time
---@param leaving neap.Time
---@param arriving neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function neap.wash(stream, f, g, delay, leaving, arriving, pattern, grid) end

---After `delay`, plays a stream's pattern through `f` for `leaving` cycles, another through `g` for `arriving` cycles, and then that one as it is.
---```lua
---wash(1, chop(8), crush(4), 1, 2, 2, s'hh*8')
---```
---@param stream string|number
---@param f function|neap.Pattern
---@param g function|neap.Pattern
---@param delay neap.Time
---@param leaving neap.Time
---@param arriving neap.Time
---@param pattern neap.Patternable
---@param grid? neap.Grid
function Player:wash(stream, f, g, delay, leaving, arriving, pattern, grid) end

---Returns the events that overlap a span, in time order. The span is cycle 0 unless it is given.
---```lua
---s'bd sn':query(0, 1)
---```
---@param from? neap.Time
---@param to? neap.Time
---@return neap.Event[]
function Pattern:query(from, to) end

---Returns the events that start in a span, in time order.
---```lua
---s'bd sn':onsets(0, 2)
---```
---@param from? neap.Time
---@param to? neap.Time
---@return neap.Event[]
function Pattern:onsets(from, to) end

---As `query`, and each event has `sources`: the words of notation that made it.
---```lua
---s'bd sn':trace(0, 1)[1].sources
---```
---@param from? neap.Time
---@param to? neap.Time
---@return neap.Event[]
function Pattern:trace(from, to) end

---An exact fraction, with arithmetic and comparison.
---```lua
---frac(1, 3) + frac(1, 6)
---```
---@param numerator neap.Time|string
---@param denominator? neap.Time
---@return neap.Frac
function neap.frac(numerator, denominator) end

---The greatest whole number that is not above a fraction.
---```lua
---frac(7, 2):floor()
---```
---@return neap.Frac
function Frac:floor() end

---The least whole number that is not below a fraction.
---```lua
---frac(7, 2):ceil()
---```
---@return neap.Frac
function Frac:ceil() end

---The numerator in lowest terms; itself a fraction if a plain number would round it.
---```lua
---frac(6, 8):numerator()
---```
---@return integer|neap.Frac
function Frac:numerator() end

---The denominator in lowest terms; itself a fraction if a plain number would round it.
---```lua
---frac(6, 8):denominator()
---```
---@return integer|neap.Frac
function Frac:denominator() end

---A fraction as a plain number.
---```lua
---frac(3, 4):tonumber()
---```
---@return number
function Frac:tonumber() end

---Makes the functions that draw a fresh seed at each call, such as `jitter`, repeatable.
---```lua
---setseed(7)
---```
---@param seed integer
function neap.setseed(seed) end

---Prints the signature, meaning and an example of a function, or the names in a family. Without a topic it lists the families, and for any other word, the functions that mention it.
---```lua
---help'euclid'
---```
---@param topic? string|function|neap.Pattern
function neap.help(topic) end

---Prints a pattern as a grid with a lane for each sound or pitch, or writes it to an SVG file.
---```lua
---draw(s'bd*2 [~ sn]', 2)
---```
---@param p neap.Patternable
---@param cycles? neap.Time
---@param file? string
function neap.draw(p, cycles, file) end

---As `draw`.
---```lua
---s'bd*2 [~ sn]':draw(2)
---```
---@param cycles? neap.Time
---@param file? string
function Pattern:draw(cycles, file) end

---Runs Tidal code, and returns the value of its last block. What it defines lasts for this call. If a block fails the others still run, and then the error is raised.
---```lua
---tidal [[d1 $ every 3 (fast 2) $ s "bd sn" # pan sine]]
---```
---@param source string
---@return any
function neap.tidal(source) end

---Copies neap's names into the globals, or into `target`. None of them is one of Lua's own, and one that is newer than version 0.1.0 leaves alone what is already there.
---```lua
---require('neap').import()
---```
---@param target? table
function neap.import(target) end

---One transform that applies the given ones in order, from left to right.
---```lua
---every(2, pipe(fast(2), rev), s'bd sn hh')
---```
---@param ... neap.Transform|neap.Pattern|table
---@return neap.Transform
function neap.pipe(...) end

---Applies the given transforms to a pattern, from left to right.
---```lua
---s'bd sn hh':pipe(fast(2), rev)
---```
---@param ... neap.Transform|neap.Pattern
---@return neap.Pattern
function Pattern:pipe(...) end

---Adds a function to the vocabulary, as a function, a method and a partial form whose plain arguments may be patterns. Registering a name again replaces it.
---```lua
---register('shadow', { 'time', 'pattern' }, function(delay, p)
---  return stack(p, p:late(delay):gain(0.7))
---end)
---d1(s'bd sn':shadow('<0.125 0.25>'))
---```
---@param name string
---@param kinds neap.Kind[]
---@param fn fun(...): neap.Pattern|string
---@return function
function neap.register(name, kinds, fn) end

---Plays a pulled player on by some stereo frames. Returns them as a string, or writes them at `pointer`, which must have room.
---```lua
---local player = neap.player { clock = 'pulled', rate = 48000 }
---player:d1(s'bd sn')
---print(#player:pull(512))
---```
---@param frames integer
---@param pointer? lightuserdata
---@param format? "f32"|"s16"
---@return string?
function Player:pull(frames, pointer, format) end

---Adds a sound to the end of a bank, from the bytes of a sound file or from raw frames.
---```lua
---local player = neap.player { clock = 'pulled' }
---player:addsample('tick', { data = '\255\0', rate = 8000, channels = 1, bits = 8 })
---```
---@param bank string
---@param sound string|neap.RawSound
---@param filename? string
function Player:addsample(bank, sound, filename) end

---Stops the clock until `resume`.
---```lua
---local player = neap.player { clock = 'pulled' }
---player:pause()
---```
function Player:pause() end

---Goes on from where `pause` stopped.
---```lua
---local player = neap.player { clock = 'pulled' }
---player:resume()
---```
function Player:resume() end

---Says how much later a sound is heard than it is pulled or sent. `now` and `on` allow for it.
---```lua
---local player = neap.player { clock = 'pulled' }
---player:setoffset(0.05)
---```
---@param seconds number
function Player:setoffset(seconds) end

---Has `update` call a function when something is heard: with the event, with the beat (from 0) and its cycle, with the cycle, or with a section's name and the cycle at which it starts.
---```lua
---local player = neap.player { clock = 'stepped', out = 'none' }
---player:on('beat', print)
---player:advance(1)
---```
---@param kind "event"|"beat"|"cycle"|"section"
---@param fn function
---@param stream? string|number
---@return neap.Handle
function Player:on(kind, fn, stream) end

---Takes off a function that was given to `on`.
---```lua
---local player = neap.player { clock = 'stepped', out = 'none' }
---player:off(player:on('beat', print))
---```
---@param handle neap.Handle
function Player:off(handle) end

---Returns the events that start within some cycles of `now`, in time order.
---```lua
---local player = neap.player { clock = 'pulled' }
---player:d1(s'bd sn')
---print(#player:upcoming(2))
---```
---@param cycles neap.Time
---@param stream? string|number
---@return neap.HeardEvent[]
function Player:upcoming(cycles, stream) end

---Moves the script on by some cycles. Later commands take effect at exactly that time.
---```lua
---d1(s'bd*2') sleep(4) d1(s'bd*4')
---```
---@param cycles neap.Time
function neap.sleep(cycles) end

---Moves the script on by some cycles. Later commands take effect at exactly that time.
---```lua
---d1(s'bd*2') sleep(4) d1(s'bd*4')
---```
---@param cycles neap.Time
function Player:sleep(cycles) end

---Calls `fn` so that its commands take effect on that cycle.
---```lua
---at(2, function() once(s'cr') end)
---```
---@param cycle neap.Time
---@param fn function
function neap.at(cycle, fn) end

---Calls `fn` so that its commands take effect on that cycle.
---```lua
---at(2, function() once(s'cr') end)
---```
---@param cycle neap.Time
---@param fn function
function Player:at(cycle, fn) end

---Gives the built-in sound a folder of samples. Each folder inside it is a bank for `s`.
---```lua
---print(pcall(addsamples, '~/my-samples'))
---```
---@param folder string
function neap.addsamples(folder) end

---Gives the built-in sound a folder of samples. Each folder inside it is a bank for `s`.
---```lua
---print(pcall(addsamples, '~/my-samples'))
---```
---@param folder string
function Player:addsamples(folder) end

---Plays the `gm_` sounds from an .sf2 or .sf3 file. Those that it lacks stay as they were.
---```lua
---print(pcall(addsoundfont, '~/orchestra.sf2'))
---```
---@param file string
function neap.addsoundfont(file) end

---Plays the `gm_` sounds from an .sf2 or .sf3 file. Those that it lacks stay as they were.
---```lua
---print(pcall(addsoundfont, '~/orchestra.sf2'))
---```
---@param file string
function Player:addsoundfont(file) end

---Sends the events to another program too, as OSC. A target with the same address and path is replaced.
---```lua
---osctarget { to = 3333, path = '/hit', args = { 's', { 'gain', 1 } } }
---```
---@param target neap.OscTarget
function neap.osctarget(target) end

---Sends the events to another program too, as OSC. A target with the same address and path is replaced.
---```lua
---osctarget { to = 3333, path = '/hit', args = { 's', { 'gain', 1 } } }
---```
---@param target neap.OscTarget
function Player:osctarget(target) end

---Returns the names that the built-in sound knows for `s`, sorted.
---```lua
---print(table.concat(soundnames(), ' '))
---```
---@return string[]
function neap.soundnames() end

---Returns the names that the built-in sound knows for `s`, sorted.
---```lua
---print(table.concat(soundnames(), ' '))
---```
---@return string[]
function Player:soundnames() end

---Does what is due on the Lua thread. A game calls it on every frame.
---```lua
---update()
---```
---@param dt? number
function neap.update(dt) end

---Does what is due on the Lua thread. A game calls it on every frame.
---```lua
---update()
---```
---@param dt? number
function Player:update(dt) end

---Runs a song file, whose commands go to this player. Running it again replaces what it made. If it has an error, that is reported and returned, and the music stays as it was.
---```lua
---local player = neap.player { clock = 'pulled', on_message = print }
---print(player:load 'song.lua')
---```
---@param file string
---@return boolean, string?
function Player:load(file) end

---Returns the cycle that is being heard.
---```lua
---local player = neap.player { clock = 'stepped', out = 'print' }
---print(player:now())
---```
---@return number
function Player:now() end

---Moves a stepped clock on, and plays the events that it passes.
---```lua
---local player = neap.player { clock = 'stepped', out = 'print' }
---player:d1(s'bd sn')
---player:advance(2)
---```
---@param seconds number
function Player:advance(seconds) end

---Stops a player, and frees its threads, socket and sound device.
---```lua
---local player = neap.player { clock = 'stepped', out = 'print' }
---player:close()
---```
function Player:close() end

---Returns the names of the MIDI ports to play on, those to listen to, and why there can be none, if that is so.
---```lua
---print(table.concat(midiports(), '\n'))
---```
---@return string[], string[], string?
function neap.midiports() end

---Makes a player with its own streams, tempo and outputs.
---```lua
---neap.player { clock = 'stepped', out = 'print' }:d1(s'bd sn')
---```
---@param options? neap.PlayerOptions
---@return neap.Player
function neap.player(options) end

return neap
