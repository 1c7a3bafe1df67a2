local helper = require "spec.helper"
local highlight = require "neap.highlight"
local neap = require "neap"
local random_patterns = require "spec.random_patterns"
local run = require "neap.tidal.run"

-- Plays blocks on a stepped player, which its code knows as `player` and through d1 and d2.
local function open(options)
  local player = neap.player(options or { clock = "stepped", out = "none" })
  local stage = { player = player, heard = {}, workspace = run.workspace() }
  stage.env = setmetatable({ player = player }, { __index = _G })
  for _, name in ipairs { "d1", "d2", "p", "xfadeIn", "interpolateIn" } do
    stage.env[name] = function(...)
      return player[name](player, ...)
    end
    stage.workspace.globals[name] = stage.env[name]
  end
  stage.workspace.say = function() end
  player:setcps(1)
  highlight.follow(player, function(words, event)
    table.insert(stage.heard, { words = words, event = event })
  end)
  function stage.play(text, language, line)
    local fn, problem, block = highlight.compile(text, {
      name = "song", language = language, line = line, env = stage.env, workspace = stage.workspace,
    })
    assert(fn, problem)()
    return block
  end
  return stage
end

-- "bd@6 0@15": each word as it is written, and its first byte.
local function show(words, with_bytes)
  table.sort(words, function(a, b) return a.from < b.from end)
  local texts = {}
  for i, word in ipairs(words) do
    texts[i] = word.block.text:sub(word.from, word.to) .. (with_bytes and "@" .. word.from or "")
  end
  return table.concat(texts, " ")
end

-- The words of each event of the next cycles.
local function listen(stage, cycles, with_bytes)
  stage.heard = {}
  stage.player:advance((cycles or 1) - 0.001)
  stage.player:update()
  local events = {}
  for i, heard in ipairs(stage.heard) do
    events[i] = show(heard.words, with_bytes)
  end
  return table.concat(events, ", ")
end

local function lit(text, language, cycles, with_bytes)
  local stage = open()
  stage.play(text, language)
  local events = listen(stage, cycles, with_bytes)
  stage.player:close()
  return events
end

local function placed(text, language)
  return lit(text, language, 1, true)
end

describe("the words of an event", function()
  it("are those of every string that contributes", function()
    assert.equal("bd 0 1, sn 0 1, bd 0 2, sn 0 2, bd 1 2, sn 1 2",
      lit([[d1(s"bd sn":n"<0 1>":fast"<1 2>")]], "lua", 2))
  end)

  for code, expected in pairs {
    [ [[stack(s"bd", s"~ sn") .. gain"1 0.5"]] ] = "bd 1, sn 0.5",
    [ [[s"bd":struct"t ~ 1"]] ] = "bd t, bd 1",
    [ [[s"bd sn":mask"0 1"]] ] = "sn 1",
    [ [[s"bd":fast"2"]] ] = "bd 2, bd 2",
    [ [[s"bd*<2 3> sn:<4 5>"]] ] = "bd 2, bd 2, sn 4",
    [ [[n(scale("<major minor>", "0 2"))]] ] = "major 0, major 2",
    [ [[n"0 2":scale"dorian"]] ] = "0 dorian, 2 dorian",
    [ [[n"c'maj":arp"down"]] ] = "c'maj down, c'maj down, c'maj down",
    [ [[n"0 1":tones(chords"<Am F>")]] ] = "0 Am, 1 Am",
    [ [[jumble(1, "1 0 0", s"bd sn hh")]] ] = "1 bd, hh, sn",
    [ [[gracenotes("0.125", "0 1", s"bd sn")]] ] = "0.125 bd, 0.125 1 bd, 0.125 sn",
    [ [[rhythmask(s"bd sn hh", "t 0 1")]] ] = "bd t, hh 1",
    [ [[swingtime(0.1, "0 1", s"bd sn")]] ] = "bd, 1 sn",
    [ [[arrhythmia("0.5", s"bd sn")]] ] = "0.5 bd, 0.5 sn",
    [ [[jitter(s"~ bd sn", "0.01 0.02")]] ] = "bd 0.01, sn 0.02",
    [ [[s"bd sn":gain"1":filterValues(function(v) return v.s == "sn" end)]] ] = "sn 1",
  } do
    it("follow " .. code, function()
      assert.equal(expected, lit("d1(" .. code .. ")"))
    end)
  end

  it("tell equal literals apart", function()
    assert.equal("bd@14, bd@21", placed [[d1(fastcat(s"bd", s"bd"))]])
    assert.equal("a@15, a@28, a@34", placed [[d1(s(fastcat("a", fast(1, "a"), "a")))]])
    assert.equal("a@8, a@13", placed [[d1(s{ "a", "a" })]])
    assert.equal("1@21 x@54, 1@33 x@63",
      placed [[local f, g = early("1"), early("1") d1(fastcat(f(  s"x"), g(s"x")))]])
    assert.equal("bd@18, bd@26", placed('d1 $ fastcat [s "bd", s "bd"]', "tidal"))
  end)

  it("are found in variables and fields of an earlier block", function()
    local stage = open()
    local first = stage.play('a = "bd" b = "bd" t = { c = "bd", "sn" }'
      .. ' function f(x) return s(x) end')
    stage.play 'd1(fastcat(s(b), s(a), s(t.c), s(t[1]), f(a), f"bd"))'
    assert.equal("bd@15, bd@6, bd@30, sn@36, bd@6, bd@49", listen(stage, 1, true))
    assert.equal(first, stage.heard[1].words[1].block)

    stage = open()
    stage.play('let a = "bd"\n    b = "bd"', "tidal")
    stage.play("d1 $ fastcat [s b, s a]", "tidal")
    assert.equal("bd@23, bd@10", listen(stage, 1, true))
  end)

  it("are those of both patterns in a transition", function()
    local stage = open()
    stage.play 'd1(s"bd")'
    stage.play 'xfadeIn(1, 4, s"~ sn")'
    assert.equal("bd, sn", listen(stage))
  end)

  it("are found in sections, fills and what a callback returns", function()
    local stage = open()
    stage.play 'player:section("a", { s"bd":n"1" }) player:section("b", { s"sn" }) player:go "a"'
    assert.equal("bd 1", listen(stage))
    stage.play 'player:go("b", { fill = s"cp":n"2" })'
    assert.equal("cp 2, sn", listen(stage, 2))
    assert.equal("bd sn, bd sn", lit 'd1(s(innerBind("bd", function() return "sn*2" end)))')
  end)

  it("mind escapes, long strings, comments and UTF-8", function()
    assert.equal([[b\100, \x73n, \u{e9}, é, hh]],
      lit('-- "é\nd1(--[=[ "x" ]=] s"b\\100\\t\\x73n \\z\n  \\u{e9} é\\\nhh")'))
    assert.equal("bd, sn", lit("d1(s\n[==[\r\nbd\r\n sn]==])"))
    assert.equal("bd 1, é 1, hh 1", lit('{- "é -}\td1 $ s "bd\\té\n   hh" -- "\n # n "1"', "tidal"))
    assert.equal("e, b, x bd", lit('d1 $ fastcat [n "eb", struct "x" (s "bd")]', "tidal"))
  end)

  it("have lines and columns, a stream and a length", function()
    local stage = open()
    stage.play('p("é",\n  s"~ bd")', "lua", 20001)
    listen(stage)
    local word, event = stage.heard[1].words[1], stage.heard[1].event
    assert.same({ 20002, 7, 20002, 8 }, { word.line, word.column, word.end_line, word.end_column })
    assert.same({ "é", 0.5, 0.5 }, { event.stream, event.seconds, event.duration })
  end)

  it("come when a pulled player's sound is heard, and can be asked for before", function()
    local stage = open { clock = "pulled", rate = 8000 }
    stage.play 'd1(s"~ bd":n"3")'
    assert.equal("bd 3", show(highlight.words(stage.player:upcoming(1)[1])))
    for _, expected in ipairs { 0, 1 } do
      stage.player:pull(3000)
      stage.player:update()
      assert.equal(expected, #stage.heard)
    end
    assert.equal("bd 3", show(stage.heard[1].words))
  end)
end)

describe("code whose words are known", function()
  it("has plain strings", function()
    local fn = highlight.compile [[
      local t, k = { ["a"] = "x", b = "y" }, "a"
      for _, v in ipairs { k } do
        t.c = (function(w, ...) return w .. select("#", ...) end)(v, k)
      end
      return "a" .. "b", type "s", t[k], t["b"], ("%s"):format(k), #"four", t.c, ...]]
    assert.same({ "ab", "string", "x", "y", "a", 4, "a1", 7 }, { fn(7) })
  end)

  it("has errors with their line, and column if it is known", function()
    local function locate(text, language)
      local fn, problem, block = highlight.compile(text, { language = language, line = 10 })
      local found = highlight.locate(problem or select(2, pcall(fn)), { block })
      return { found.line, found.column }
    end
    assert.same({ 11 }, locate "x = 1\ny = = 2")
    assert.same({ 11 }, locate "local x = 's'\nerror 'no'")
    assert.same({ 12, 7 }, locate 'local _ = s"bd"\n  .. n"0 \\\n\\t1 2 ] 3"')
    assert.same({ 11, 10 }, locate('s "bd"\n\t# n "é ]"', "tidal"))
    assert.same({ 10, 9 }, locate('\ts "é" ) 2', "tidal"))
  end)

  it("gives the same events, and the same sources", function()
    local function play(code, is_lit)
      local player, events = neap.player { clock = "stepped", out = "none" }, {}
      setseed(1)
      local fn = is_lit and highlight.compile(code) or load(code)
      local ok, p = pcall(fn)
      if is_lit then
        highlight.enable(player)
      end
      player._timeline:listen(function() end)
      if ok and pcall(player.d1, player, p) then
        for i, event in ipairs(player:upcoming(2)) do
          events[i] = { tostring(event.whole.start), tostring(event.whole.stop), event.value }
        end
        events.parts = { pcall(helper.parts, p, 0, 2) }
        events.sources = events.parts[1] and (p:trace(0, 1)[1] or {}).sources
      end
      player:close()
      return events
    end
    local sounding = 0
    for seed = 1, tonumber(os.getenv "NEAP_LAW_ROUNDS") or 1 do
      local writer = random_patterns(seed)
      for _, row in ipairs(writer.rows) do
        local code = "return " .. writer:call(row, 2)
        local plain = play(code, false)
        assert.same(plain, play(code, true), code)
        sounding = sounding + (plain[1] and 1 or 0)
      end
    end
    assert.is_true(sounding > 50)
  end)
end)
