function __gyre_figure
  set -l typed (commandline -ct | string trim -l -c \"\')
  switch $typed
    case 'ring *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,thickness=,cap=,track-thickness=,align=,offset=,dot=,track=,fill=,fill-edge=,track-fill=,track-fill-edge=,dot-color=,parts=,animate-color=,entry=,spin=,busy=,loader=,start=,sweep=,reverse=,dashes=,dash-length=,dash-centered=,dash-inverted=,dash-array=,dash-offset=,path-length=,inner=,gap=,inner-size=,duration=,delay=,easing=,min=,max=,unconstrained=,text=,text-color=,max-color=,text-size=,text-offset=,unit=,unit-below=,caption=,counter=,digits=,unknown-text=,icon=,running-icon=,icon-duration=,icon-thickness=,icon-cap=,icon-radius=,icon-color=,icon-background=,icon-size=,icon-margin=,icon-full=,icon-behind=,hide-chart=,image=,image-clip=,image-full=,image-behind=,image-padded=,background-image=,panel=,panel-border=,panel-border-width=,mask=}
    case 'pie *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,thickness=,cap=,track-thickness=,align=,offset=,dot=,track=,fill=,fill-edge=,track-fill=,track-fill-edge=,dot-color=,parts=,animate-color=,entry=,spin=,busy=,loader=,start=,sweep=,reverse=,dashes=,dash-length=,dash-centered=,dash-inverted=,dash-array=,dash-offset=,path-length=,inner=,gap=,inner-size=,duration=,delay=,easing=,min=,max=,unconstrained=,text=,text-color=,max-color=,text-size=,text-offset=,unit=,unit-below=,caption=,counter=,digits=,unknown-text=,icon=,running-icon=,icon-duration=,icon-thickness=,icon-cap=,icon-radius=,icon-color=,icon-background=,icon-size=,icon-margin=,icon-full=,icon-behind=,hide-chart=,image=,image-clip=,image-full=,image-behind=,image-padded=,background-image=,panel=,panel-border=,panel-border-width=,mask=}
    case 'bar *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,vertical=,thickness=,cap=,track-thickness=,align=,offset=,dot=,track=,fill=,fill-edge=,track-fill=,track-fill-edge=,dot-color=,parts=,animate-color=,entry=,spin=,busy=,loader=,start=,sweep=,reverse=,dashes=,dash-length=,dash-centered=,dash-inverted=,dash-array=,dash-offset=,path-length=,inner=,gap=,inner-size=,duration=,delay=,easing=,min=,max=,unconstrained=,text=,text-color=,max-color=,text-size=,text-offset=,unit=,unit-below=,caption=,counter=,digits=,unknown-text=,icon=,running-icon=,icon-duration=,icon-thickness=,icon-cap=,icon-radius=,icon-color=,icon-background=,icon-size=,icon-margin=,icon-full=,icon-behind=,hide-chart=,image=,image-clip=,image-full=,image-behind=,image-padded=,background-image=,panel=,panel-border=,panel-border-width=,mask=}
    case 'semicircle *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,thickness=,cap=,track-thickness=,align=,offset=,dot=,track=,fill=,fill-edge=,track-fill=,track-fill-edge=,dot-color=,parts=,animate-color=,entry=,spin=,busy=,loader=,start=,sweep=,reverse=,dashes=,dash-length=,dash-centered=,dash-inverted=,dash-array=,dash-offset=,path-length=,inner=,gap=,inner-size=,duration=,delay=,easing=,min=,max=,unconstrained=,text=,text-color=,max-color=,text-size=,text-offset=,unit=,unit-below=,caption=,counter=,digits=,unknown-text=,icon=,running-icon=,icon-duration=,icon-thickness=,icon-cap=,icon-radius=,icon-color=,icon-background=,icon-size=,icon-margin=,icon-full=,icon-behind=,hide-chart=,image=,image-clip=,image-full=,image-behind=,image-padded=,background-image=,panel=,panel-border=,panel-border-width=,mask=}
    case 'arch *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,thickness=,cap=,track-thickness=,align=,offset=,dot=,track=,fill=,fill-edge=,track-fill=,track-fill-edge=,dot-color=,parts=,animate-color=,entry=,spin=,busy=,loader=,start=,sweep=,reverse=,dashes=,dash-length=,dash-centered=,dash-inverted=,dash-array=,dash-offset=,path-length=,inner=,gap=,inner-size=,duration=,delay=,easing=,min=,max=,unconstrained=,text=,text-color=,max-color=,text-size=,text-offset=,unit=,unit-below=,caption=,counter=,digits=,unknown-text=,icon=,running-icon=,icon-duration=,icon-thickness=,icon-cap=,icon-radius=,icon-color=,icon-background=,icon-size=,icon-margin=,icon-full=,icon-behind=,hide-chart=,image=,image-clip=,image-full=,image-behind=,image-padded=,background-image=,panel=,panel-border=,panel-border-width=,mask=}
    case 'square *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,thickness=,cap=,track-thickness=,align=,offset=,dot=,track=,fill=,fill-edge=,track-fill=,track-fill-edge=,dot-color=,parts=,animate-color=,entry=,spin=,busy=,loader=,start=,sweep=,reverse=,dashes=,dash-length=,dash-centered=,dash-inverted=,dash-array=,dash-offset=,path-length=,inner=,gap=,inner-size=,duration=,delay=,easing=,min=,max=,unconstrained=,text=,text-color=,max-color=,text-size=,text-offset=,unit=,unit-below=,caption=,counter=,digits=,unknown-text=,icon=,running-icon=,icon-duration=,icon-thickness=,icon-cap=,icon-radius=,icon-color=,icon-background=,icon-size=,icon-margin=,icon-full=,icon-behind=,hide-chart=,image=,image-clip=,image-full=,image-behind=,image-padded=,background-image=,panel=,panel-border=,panel-border-width=,mask=}
    case 'path *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,d=,thickness=,cap=,track-thickness=,align=,offset=,dot=,track=,fill=,fill-edge=,track-fill=,track-fill-edge=,dot-color=,parts=,animate-color=,entry=,spin=,busy=,loader=,start=,sweep=,reverse=,dashes=,dash-length=,dash-centered=,dash-inverted=,dash-array=,dash-offset=,path-length=,inner=,gap=,inner-size=,duration=,delay=,easing=,min=,max=,unconstrained=,text=,text-color=,max-color=,text-size=,text-offset=,unit=,unit-below=,caption=,counter=,digits=,unknown-text=,icon=,running-icon=,icon-duration=,icon-thickness=,icon-cap=,icon-radius=,icon-color=,icon-background=,icon-size=,icon-margin=,icon-full=,icon-behind=,hide-chart=,image=,image-clip=,image-full=,image-behind=,image-padded=,background-image=,panel=,panel-border=,panel-border-width=,mask=}
    case 'dots *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,count=,radius=,distance=,travel=,vanish=,instant=,duration=,easing=,min=,max=,unconstrained=,text=,text-color=,max-color=,text-size=,text-offset=,unit=,unit-below=,caption=,counter=,digits=,unknown-text=}
    case 'graph *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,measure=,samples=,track=,duration=,delay=,easing=,min=,max=,unconstrained=,text=,text-color=,max-color=,text-size=,text-offset=,unit=,unit-below=,caption=,counter=,digits=,unknown-text=}
    case 'arc *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,cycle=,easing=,rest=,iterations=,colors=,opacity-step=,thickness=,arcs=,arc-delay=,tail-delay=,rotations=,radius=,thickness-step=,radius-step=,anchor=,cap=,lead-cap=,tail-cap=,style=,track=,inner-border=,outer-border=}
    case 'infinity *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,cycle=,easing=,rest=,iterations=,colors=,opacity-step=,thickness=,arcs=,arc-delay=,tail-delay=,rotations=,radius=,thickness-step=,radius-step=,anchor=,cap=,lead-cap=,tail-cap=,style=,track=,inner-border=,outer-border=,spread=}
    case 'trail *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,cycle=,easing=,rest=,iterations=,colors=,opacity-step=,thickness=,d=,spacing=,length=,steps=,mark=,preset=}
    case 'segment *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,d=,from=,to=,range=,circular=,thickness=,cap=,track=,duration=,delay=,easing=}
    case 'drawing *'
      printf '%s\n' (string replace -r '[^ ]*$' '' -- $typed){rows=,columns=,color=,opacity=,background=,margin=,padding=,title=,description=,file=,paint=,thickness=,easing=,start-range=,range=,underlay=,tint=,crop=,direction=,schedule=,duration=,stagger=,seed=}
    case '*'
      printf '%s\n' ring pie bar semicircle arch square path dots graph arc infinity trail segment drawing
  end
end
complete -c gyre -n __fish_use_subcommand -f -a pipe -d 'Copy files or stdin to stdout, counting, as pv does'
complete -c gyre -n __fish_use_subcommand -f -a run -d 'Run a command under a loader or its own progress'
complete -c gyre -n __fish_use_subcommand -f -a gradle -d 'Run a Gradle build under a ring that knows its time left'
complete -c gyre -n __fish_use_subcommand -f -a watch -d 'Show how far a running process has read its files'
complete -c gyre -n __fish_use_subcommand -f -a draw -d 'Print one still; further values go to inner figures'
complete -c gyre -n __fish_use_subcommand -f -a mark -d 'Copy text, with a small pie by each percentage'
complete -c gyre -n __fish_use_subcommand -f -a play -d 'Play the figure'
complete -c gyre -n __fish_use_subcommand -f -a gallery -d 'Show every figure with its notation'
complete -c gyre -n __fish_use_subcommand -f -a timer -d 'Count down'
complete -c gyre -n __fish_use_subcommand -f -a doctor -d 'Say what was detected about this terminal, and why'
complete -c gyre -n __fish_use_subcommand -f -a completion -d 'Print completions for bash, zsh or fish'
complete -c gyre -n '__fish_seen_subcommand_from completion' -f -a 'bash zsh fish'
complete -c gyre -n __fish_use_subcommand -f -a help -d 'Explain a command or a figure'
complete -c gyre -n '__fish_seen_subcommand_from help' -f -a 'pipe run gradle watch draw mark play gallery timer doctor completion help ring pie bar semicircle arch square path dots graph arc infinity trail segment drawing'
complete -c gyre -n 'not __fish_seen_subcommand_from gallery doctor completion help' -l figure -r -a '(__gyre_figure)' -d 'The figure, such as \'pie color=tomato\'; ring by default'
complete -c gyre -n 'not __fish_seen_subcommand_from mark gallery doctor completion help' -l rows -r -d 'Its height; 3 by default'
complete -c gyre -n 'not __fish_seen_subcommand_from completion help' -l glyphs -x -a 'auto braille half quadrant sextant octant ascii' -d 'auto, braille, half, quadrant, sextant, octant or ascii'
complete -c gyre -n 'not __fish_seen_subcommand_from completion help' -l color -x -a 'auto always never 16 256 truecolor' -d 'auto, always, never, 16, 256 or truecolor'
complete -c gyre -n 'not __fish_seen_subcommand_from completion help' -l background -x -a 'dark light' -d 'The terminal\'s background: dark, light or a colour'
complete -c gyre -n 'not __fish_seen_subcommand_from draw mark play gallery doctor completion help' -l label -s N -r -d 'The name of the task'
complete -c gyre -n 'not __fish_seen_subcommand_from gradle watch draw mark play gallery timer doctor completion help' -l total -s s -r -d 'Read numbers as counts out of N: 1500, 1,500, 2GiB, 1.5GB, @FILE'
complete -c gyre -n 'not __fish_seen_subcommand_from gradle watch draw mark play gallery timer doctor completion help' -l unit -r -d 'What is counted: bytes, or any word'
complete -c gyre -n 'not __fish_seen_subcommand_from draw mark play gallery doctor completion help' -l format -r -d 'The text beside the figure, such as \'{label} {percent} {eta}\''
complete -c gyre -n 'not __fish_seen_subcommand_from draw mark completion help' -l output -x -a 'auto live plain json off' -d 'auto, live, plain, json or off'
complete -c gyre -n 'not __fish_seen_subcommand_from draw mark play gallery doctor completion help' -l interval -s i -r -d 'Least time between plain or JSON lines; 0 reports every change'
complete -c gyre -n 'not __fish_seen_subcommand_from draw mark play gallery doctor completion help' -l delay -s D -r -d 'Show nothing until this much time has passed'
complete -c gyre -n 'not __fish_seen_subcommand_from draw mark doctor completion help' -l fps -r -d 'Frames a second; by default 30 while a shape moves, else 10'
complete -c gyre -n 'not __fish_seen_subcommand_from draw mark gallery doctor completion help' -l clear -d 'Leave nothing at the end'
complete -c gyre -n 'not __fish_seen_subcommand_from draw mark gallery doctor completion help' -l keep -d 'Leave the whole figure at the end'
complete -c gyre -n 'not __fish_seen_subcommand_from draw mark play gallery doctor completion help' -l pin -d 'Keep the picture on the window\'s bottom rows'
complete -c gyre -n 'not __fish_seen_subcommand_from pipe gradle watch draw mark play gallery timer doctor completion help' -l pattern -r -d 'Also read lines that match, by the groups percent or value, total, message and task'
complete -c gyre -n 'not __fish_seen_subcommand_from pipe gradle watch draw mark play gallery timer doctor completion help' -l read -x -a 'auto script none' -d 'What is read as progress: auto, script (the plain forms alone) or none'
complete -c gyre -n 'not __fish_seen_subcommand_from pipe gradle watch draw mark play gallery timer doctor completion help' -l tee -d 'Pass progress lines on too'
complete -c gyre -n 'not __fish_seen_subcommand_from pipe gradle watch draw mark play gallery timer doctor completion help' -l count -d 'Make every line one step'
complete -c gyre -n 'not __fish_seen_subcommand_from pipe gradle watch draw mark play gallery timer doctor completion help' -l steps -r -d 'The job\'s steps, with optional weights: \'dump db=3,copy,verify\''
complete -c gyre -n '__fish_seen_subcommand_from run' -l remember -d 'Keep how long it takes, and forecast the next run by that'
complete -c gyre -n '__fish_seen_subcommand_from run' -l quiet-success -d 'Write nothing unless it fails, and then all of its output'
complete -c gyre -n '__fish_seen_subcommand_from run gradle' -l show -x -a 'all failure none' -d 'When a terminal shows the command\'s output: all, failure or none'
complete -c gyre -n '__fish_seen_subcommand_from run gradle' -l tail -r -d 'Show its last lines under the figure'
complete -c gyre -n '__fish_seen_subcommand_from run gradle' -l timeout -r -d 'End it after this time'
complete -c gyre -n '__fish_seen_subcommand_from run gradle' -l pty -d 'Give the command a terminal even for output that is redirected or hidden'
complete -c gyre -n '__fish_seen_subcommand_from run gradle' -l no-pty -d 'Give it pipes for stdout and stderr'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l lines -s l -d 'Count lines, not bytes'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l null -s 0 -d 'Count lines that end in a zero byte'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l rate-limit -s L -r -d 'Copy at most this much in a second, such as 2M'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l numeric -s n -d 'Write bare percentages to stderr'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l quiet -s q -d 'Show nothing'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l force -s f -d 'Draw even if stderr is no terminal'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l wait -s W -d 'Show nothing until the first byte'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l stop-at-size -s S -d 'Stop at the total'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l skip-errors -s E -d 'Write zeros for what cannot be read, and go on'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l bits -s 8 -d 'Count bits, not bytes'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l progress -s p -d 'Show the percent; this and the next six choose the fields'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l bytes -s b -d 'Show the amount'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l timer -s t -d 'Show the time so far'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l eta -s e -d 'Show the time left'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l fineta -s I -d 'Show the time of day at which it will end'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l rate -s r -d 'Show the rate'
complete -c gyre -n '__fish_seen_subcommand_from pipe' -l average-rate -s a -d 'Show the mean rate'
complete -c gyre -n '__fish_seen_subcommand_from draw' -l at -r -d 'Show the figure at this instant, and not as it settles'
complete -c gyre -n '__fish_seen_subcommand_from draw play' -l export -r -d 'Write the cells to a file as a picture'
complete -c gyre -n '__fish_seen_subcommand_from play' -l for -r -d 'Play for this long'
complete -c gyre -n '__fish_seen_subcommand_from play' -l loop -r -d 'Play N times, or for ever'
complete -c gyre -n '__fish_seen_subcommand_from mark' -l append -d 'Put the pie after the percentage'
complete -c gyre -n '__fish_seen_subcommand_from mark' -l separator -r -d 'What stands between the two; a space by default'
complete -c gyre -n '__fish_seen_subcommand_from timer' -l up -d 'Count up'
complete -c gyre -l help -s h -d 'Show this help'
complete -c gyre -l version -s V -d 'Show the version'
