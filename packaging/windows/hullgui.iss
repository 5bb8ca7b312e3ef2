; Inno Setup's recipe for an installer of dist\hullgui: iscc /DVersion=1.1.0 packaging\windows\hullgui.iss

[Setup]
AppName=HullGUI
AppVersion={#Version}
DefaultDirName={autopf}\HullGUI
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
ArchitecturesInstallIn64BitMode=x64compatible
ChangesAssociations=yes
SourceDir=..\..
LicenseFile=LICENSE
OutputDir=dist
OutputBaseFilename=HullGUI-{#Version}-setup
UninstallDisplayIcon={app}\hullgui-window.exe

[Files]
Source: "dist\hullgui\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\HullGUI"; Filename: "{app}\hullgui-window.exe"

[Registry]
Root: HKA; Subkey: "Software\Classes\.hull"; ValueType: string; ValueData: "HullGUI.Project"; Flags: uninsdeletevalue
Root: HKA; Subkey: "Software\Classes\HullGUI.Project"; ValueType: string; ValueData: "HullGUI project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\HullGUI.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\hullgui-window.exe,0"
Root: HKA; Subkey: "Software\Classes\HullGUI.Project\shell\open\command"; ValueType: string; ValueData: """{app}\hullgui-window.exe"" ""%1"""
