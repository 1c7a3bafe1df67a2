-- Every row of the command table means the same from Lua, C and OSC, at once and on a grid.
local core = require "neap.core"
local neap = require "neap"
local open_receiver = require "spec.output.receiver"
local osc_bytes = require "spec.output.osc_bytes"

local unpack = table.unpack or unpack
local HOST = (os.getenv "NEAP_PROGRAM" or "build/neap"):gsub("neap$", "spec/c/command_host")

-- A step is a name, a grid or 0, and arguments, in which "s:a" stands for s"a".
local OPENING = {
  { "setcps", 0, 1 }, { "set", 0, "v", 0 }, { "d1", 0, "s:first*4" }, { "d1", 0, "s:a*4" },
  { "d2", 0, "s:b*4" }, { "d3", 0, "n:^v*4" },
}

-- Between them, these give every command something to change.
local SCENES = { {}, { "mute", 0, 1 }, { "solo", 0, 1 } }

local BY_NAME = { name = "v", value = 3, cycle = 7, seconds = 2, cpm = 120, bpm = 480 }
local BY_TYPE = {
  ["neap.Patternable"] = "s:new*4", ["function|neap.Pattern"] = "fast:2", ["neap.Time"] = 2,
}

local function step_for(row, grid)
  local step = { row.names[1], grid, asks = row.asks }
  for i = 1, row.arity do
    local param = row.params[i]
    step[2 + i] = BY_NAME[param.name] or BY_TYPE[param.type] or 1
  end
  return step
end

local function script(scene, step)
  local steps = { unpack(OPENING) }
  steps[#steps + 1] = scene[1] and scene
  steps[#steps + 1] = { "advance", 1.125 }
  steps[#steps + 1] = step
  steps[#steps + 1] = { "advance", 6 }
  return steps
end

-- ---- The three ways. Each returns the lines that the player printed, and its answers ----

local function give_in_lua(player, step)
  if step[1] == "advance" then
    return player:advance(step[2])
  end
  local args = { unpack(step, 3) }
  for i, arg in ipairs(args) do
    local name, inner = tostring(arg):match "^(%a+):(.*)"
    args[i] = name and neap[name](tonumber(inner) or inner) or arg
  end
  args[#args + 1] = step[2] > 0 and { grid = step[2] } or nil
  local printed = stub(_G, "print")
  local ok, answer = pcall(player[step[1]], player, unpack(args))
  printed:revert()
  assert(ok, answer)
  return printed.calls[1] and printed.calls[1].vals[1] or answer
end

local function play(steps, give, port)
  local lines = {}
  local player = neap.player { clock = "stepped", out = "print", listen = port,
    on_message = function(line) lines[#lines + 1] = line end }
  for _, step in ipairs(steps) do
    local answer = (step.is_tried and give or give_in_lua)(player, step)
    lines[#lines + 1] = answer and core.showvalue(answer)
  end
  player:close()
  return table.concat(lines, "\n") .. "\n"
end

local function through_c(steps)
  local words = { HOST }
  for i, step in ipairs(steps) do
    words[i + 1] = "'" .. (step.asks and "?" or "") .. table.concat(step, " ") .. "'"
  end
  local pipe = assert(io.popen(table.concat(words, " ")))
  local output = pipe:read "*a"
  pipe:close()
  return output
end

local function packet_of(step)
  local args, types = { unpack(step, 3) }, ""
  if step[2] > 0 then
    args[#args + 1], args[#args + 2] = "grid", step[2]
  end
  for i, arg in ipairs(args) do
    types = types .. (type(arg) == "number" and "i" or "s")
    args[i] = type(arg) == "number" and osc_bytes.integer(arg) or osc_bytes.text(arg)
  end
  return osc_bytes.message("/" .. step[1], types, unpack(args))
end

-- Packets are handled in order, so once a question is answered, the command has been given.
local function through_osc(steps)
  local spare, sender = open_receiver(), open_receiver()
  spare:close()
  local lines = play(steps, function(_, step)
    sender.udp:sendto(packet_of(step), "127.0.0.1", spare.port)
    if not step.asks then
      sender.udp:sendto(osc_bytes.message "/getcps", "127.0.0.1", spare.port)
    end
    local reply = assert(sender:next "/neap/reply")
    return step.asks and reply.arguments[2] or nil
  end, spare.port)
  sender:close()
  return lines
end

-- Those that take or give a table need a scene of their own: see sections_spec and saving_spec.
local function rows_with_plain_arguments()
  local rows, TAKES_TABLE = {}, { section = true, go = true, rule = true, save = true,
    restore = true }
  for _, row in ipairs(core.commands()) do
    local is_link = row.names[1]:find "ableLink" -- it needs real time; see link_spec
    rows[#rows + 1] = not (TAKES_TABLE[row.names[1]] or is_link) and row or nil
  end
  return rows
end

describe("the command", function()
  for _, row in ipairs(rows_with_plain_arguments()) do
    it(row.names[1] .. " means the same from Lua, C and OSC, at once and on a grid", function()
      local has_effect, heeds_grid = false, row.asks
      for _, scene in ipairs(row.names[1] == "tap" and { { "tap", 0 } } or SCENES) do
        local heard = {}
        for _, grid in ipairs { 0, 2 } do
          local step = step_for(row, grid)
          step.is_tried = true
          local steps = script(scene, step)
          heard[grid] = play(steps, give_in_lua)
          assert.equal(heard[grid], through_c(steps))
          assert.equal(heard[grid], row.has_osc_path and through_osc(steps) or heard[grid])
        end
        local untouched = play(script(scene), give_in_lua)
        has_effect = has_effect or heard[0] ~= untouched and heard[2] ~= untouched
        heeds_grid = heeds_grid or heard[0] ~= heard[2]
        if not row.asks then -- nothing changes before the grid's cycle
          local before = untouched:match "^(.-\n)2 "
          assert.equal(before, heard[2]:sub(1, #before))
        end
      end
      assert.is_true(has_effect)
      assert.is_true(heeds_grid)
    end)
  end
end)
