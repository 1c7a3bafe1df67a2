-- The plugin's commands. Nothing else is loaded until one is used.
local command = vim.api.nvim_create_user_command

vim.cmd "highlight default link NeapSounding IncSearch"

command("NeapStart", function(given)
  require("neap").start(vim.split(given.args, "%s+", { trimempty = true }))
end, { nargs = "*", complete = "file", desc = "Start neap with these options" })

command("NeapSend", function(given)
  require("neap").send(given.range > 0 and given.line1 or nil, given.line2)
end, { range = true, desc = "Play the block under the cursor, or the range" })

for name, desc in pairs {
  Hush = "Stop every stream", Interrupt = "Stop code that is stuck or asleep",
  Output = "Show what neap has printed", Stop = "End neap",
} do
  command("Neap" .. name, function()
    require("neap")[name:lower()]()
  end, { desc = desc })
end
