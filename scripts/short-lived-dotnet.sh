# Sourced by the checks, whose .NET processes end before the runtime's usual care for their code would pay.
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

# On a virtual machine, protecting freshly compiled code from being written takes much of a start's time.
export DOTNET_EnableWriteXorExecute=0

# A method is optimised once, without a profile, and only after 4,096 calls. The runtime reads this number as hex.
export DOTNET_TieredPGO=0 DOTNET_TC_CallCountThreshold=1000
