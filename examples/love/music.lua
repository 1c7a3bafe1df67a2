-- What the game asks of its music.
local neap = require "neap"
local player = require("neap.love").player { samples = "sounds" }
local music = { player = player, SECTIONS = { "dusk", "fair", "blaze" } }
local stinger = neap.stack { neap.s"cr":gain(0.85), neap.note"[21 24 28 33] ~ ~ ~":s"keys" }

function music.load_song() return player:load "song.lua" end
function music.set_level(level) player:go(music.SECTIONS[level]) end
function music.set_glow(glow) player:set("glow", glow) end
function music.cheer() player:effect(stinger, "beat") end
function music.thud() player:effect(neap.s"lt":speed(0.7):gain(0.8)) end
function music.save() return player:save() end
function music.restore(state) player:restore(state) end

assert(music.load_song())
player:go("dusk", { fill = false })
return music
