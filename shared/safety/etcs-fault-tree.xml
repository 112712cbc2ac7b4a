<?xml version="1.0" encoding="UTF-8"?>
<!--
  The tree under the ETCS Core Hazard, after SUBSET-088-2 Part 1 (3.7.0), Appendix B. Model-transcribed from a poor
  scan, which has lost every gate symbol and every line. The labels are ours. There are no failure rates.

  inferred   what had to be inferred of a gate: its type, its inputs, or both
  note       why
  source-id  the id in the source, where an Open-PSA name cannot hold it

  A gate named in words, but for MRSP and DATA, has no legible number in the scan.
-->
<opsa-mef>
  <define-fault-tree name="ETCS">
    <label>The ETCS Core Hazard, model-transcribed from SUBSET-088-2 Part 1</label>
    <attributes><attribute name="provenance" value="model-transcribed"/></attributes>
    <define-gate name="CORE-HAZARD">
      <label>The train goes faster or further than ETCS was told is safe</label>
      <attributes>
        <attribute name="inferred" value="type"/>
        <attribute name="note" value="AND, since section 7 says that working supervision covers a failed display."/>
      </attributes>
      <and><gate name="GATE1"/><gate name="GATE2"/></and>
    </define-gate>
    <define-gate name="GATE1">
      <label>ETCS does not protect the train</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="CH35"/><gate name="GATE78"/></or>
    </define-gate>
    <define-gate name="GATE2">
      <label>The driver goes too fast or too far</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="GATE3"/><basic-event name="DRV-1"/></or>
    </define-gate>
    <define-gate name="CH35">
      <label>The brakes are not applied as they should be</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="TRAIN-INTERFACE"/><gate name="GATE85"/></or>
    </define-gate>
    <define-gate name="TRAIN-INTERFACE">
      <label>A command is lost or changed on its way to the train</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="Of the three ids only TI-11 can be read."/>
      </attributes>
      <or><basic-event name="TI-1"/><basic-event name="TI-2"/><basic-event name="TI-11"/></or>
    </define-gate>
    <define-gate name="GATE85">
      <label>The on-board does not command the brake</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The standstill branch could hang here or one level up. The number is from Appendix C."/>
      </attributes>
      <or><gate name="GATE61"/><gate name="GATE80"/><gate name="GATE26"/><gate name="GATE102"/></or>
    </define-gate>
    <define-gate name="GATE26">
      <label>A braking reaction, such as to linking, does not come</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The three branches follow this gate on its page, with no lines."/>
      </attributes>
      <or><gate name="GATE56"/><gate name="GATE14"/><gate name="GATE16"/></or>
    </define-gate>
    <define-gate name="GATE78">
      <label>Speed and distance are supervised wrongly</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="GATE16"/><gate name="GATE103"/><gate name="GATE14"/></or>
    </define-gate>
    <define-gate name="GATE16">
      <label>Unasked movement is not stopped</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or>
        <gate name="GATE73"/>
        <basic-event name="KERNEL-13"/>
        <basic-event name="KERNEL-14"/>
        <basic-event name="MMI-1H"/>
        <gate name="STANDSTILL-PROTECTION"/>
      </or>
    </define-gate>
    <define-gate name="GATE73">
      <label>Roll away protection fails</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="The only event in the row below that concerns rolling away."/>
      </attributes>
      <basic-event name="TI-5"/>
    </define-gate>
    <define-gate name="STANDSTILL-PROTECTION">
      <label>A train that must stand is not held</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="TI-7"/><basic-event name="KERNEL-12"/></or>
    </define-gate>
    <define-gate name="GATE103">
      <label>A train is not tripped, or does not stay tripped</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or>
        <basic-event name="KERNEL-19"/>
        <basic-event name="KERNEL-20"/>
        <basic-event name="KERNEL-21"/>
        <basic-event name="MMI-1E"/>
      </or>
    </define-gate>
    <define-gate name="GATE14">
      <label>Speed is monitored wrongly</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="GATE22"/><gate name="GATE19"/></or>
    </define-gate>
    <define-gate name="GATE22">
      <label>The train's own speed is supervised wrongly</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="CH33"/><basic-event name="KERNEL-25"/></or>
    </define-gate>
    <define-gate name="CH33">
      <label>The on-board has the wrong speed or position</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="GATE58"/><gate name="GATE48"/><gate name="GATE61"/></or>
    </define-gate>
    <define-gate name="GATE48">
      <label>The speed is taken to be lower than it is</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="ODO-2"/><basic-event name="KERNEL-9"/></or>
    </define-gate>
    <define-gate name="GATE61">
      <label>Standstill is indicated wrongly</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="ODO-1"/><basic-event name="KERNEL-10"/></or>
    </define-gate>
    <define-gate name="GATE58">
      <label>The position from the LRBG is wrong</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or>
        <basic-event name="KERNEL-7"/>
        <basic-event name="ODO-3"/>
        <basic-event name="KERNEL-15"/>
        <gate name="DISTANCE-RUN"/>
      </or>
    </define-gate>
    <define-gate name="DISTANCE-RUN">
      <label>The distance run is wrong</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="KERNEL-28"/><basic-event name="ODO-4"/></or>
    </define-gate>
    <define-gate name="GATE3">
      <label>The driver is misinformed</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="Four branches follow this gate on its page, with no lines."/>
      </attributes>
      <or><gate name="GATE4"/><gate name="SHOWN-LIMITS"/><gate name="SHOWN-STATUS"/><gate name="GATE48"/></or>
    </define-gate>
    <define-gate name="GATE4">
      <label>The display misleads</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="Twelve boxes are counted, but most of their words and letters are garbled, and are unconfirmed. The number is from Appendix C."/>
      </attributes>
      <or>
        <basic-event name="MMI-2A-1"/>
        <basic-event name="MMI-2A-2"/>
        <basic-event name="MMI-2B"/>
        <basic-event name="MMI-2C"/>
        <basic-event name="MMI-2D"/>
        <basic-event name="MMI-2E"/>
        <basic-event name="MMI-2F"/>
        <basic-event name="MMI-2G"/>
        <basic-event name="MMI-2H"/>
        <basic-event name="MMI-2I"/>
        <basic-event name="MMI-2J"/>
        <basic-event name="MMI-2K"/>
      </or>
    </define-gate>
    <define-gate name="SHOWN-LIMITS">
      <label>The limits worked out for the driver are too generous</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="One row of six boxes is shared among three gates by meaning."/>
      </attributes>
      <gate name="GATE19"/>
    </define-gate>
    <define-gate name="SHOWN-STATUS">
      <label>The mode, level or other status given to the driver is wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of six boxes is shared among three gates by meaning."/>
      </attributes>
      <or><basic-event name="TI-3"/><basic-event name="TI-4"/><basic-event name="TI-8"/></or>
    </define-gate>
    <define-gate name="GATE19">
      <label>The dynamic speed profile is unsafe</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The scan scatters the row of inputs over the page."/>
      </attributes>
      <or>
        <gate name="GATE18"/>
        <gate name="MRSP"/>
        <gate name="GATE58"/>
        <gate name="GATE100"/>
        <gate name="RELEASE-SPEED-AREA"/>
        <basic-event name="TRACK-1"/>
        <basic-event name="KERNEL-11"/>
      </or>
    </define-gate>
    <define-gate name="GATE100">
      <label>The adhesion factor is wrong</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="The gate below is known by its words alone."/>
      </attributes>
      <gate name="GATE154"/>
    </define-gate>
    <define-gate name="GATE154">
      <label>Additional data are wrong</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="DRV-4"/><basic-event name="MMI-3"/><basic-event name="TRACK-2"/></or>
    </define-gate>
    <define-gate name="RELEASE-SPEED-AREA">
      <label>The approach at release speed is handled wrongly</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The two boxes follow this gate with no lines and no ids."/>
      </attributes>
      <or><gate name="RELEASE-SPEED"/><basic-event name="KERNEL-34"/></or>
    </define-gate>
    <define-gate name="RELEASE-SPEED">
      <label>The release speed is wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="Two of the ids are garbled."/>
      </attributes>
      <or>
        <basic-event name="TRACK-4"/>
        <basic-event name="TRACK-5"/>
        <basic-event name="TRACK-1"/>
        <basic-event name="KERNEL-11"/>
      </or>
    </define-gate>
    <define-gate name="GATE18">
      <label>The end of the authority is placed or supervised wrongly</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="Garbled numbers are matched by their words, and by Appendix C."/>
      </attributes>
      <or>
        <gate name="GATE63"/>
        <gate name="GATE64"/>
        <gate name="GATE80"/>
        <gate name="GATE103"/>
        <gate name="SYSTEM-DATA"/>
        <gate name="GATE79"/>
        <gate name="GATE109"/>
        <gate name="GATE108"/>
        <gate name="GATE58"/>
        <gate name="GATE48"/>
        <basic-event name="KERNEL-34"/>
      </or>
    </define-gate>
    <define-gate name="GATE63">
      <label>The authority's data are wrong</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="One row of twelve boxes is shared among six gates by order and meaning."/>
      </attributes>
      <gate name="GATE82"/>
    </define-gate>
    <define-gate name="SYSTEM-DATA">
      <label>System data for the authority are wrong</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="Placed by its order in the row alone. This gate may be GATE101."/>
      </attributes>
      <gate name="GATE142"/>
    </define-gate>
    <define-gate name="GATE142">
      <label>Data from balises are wrong</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="Its words are garbled, and the transfer follows it with no line."/>
      </attributes>
      <gate name="GATE82"/>
    </define-gate>
    <define-gate name="GATE109">
      <label>Co-operative shortening goes wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of twelve boxes is shared among six gates by order and meaning."/>
      </attributes>
      <or><basic-event name="KERNEL-29"/><basic-event name="KERNEL-30"/></or>
    </define-gate>
    <define-gate name="GATE108">
      <label>The train's suitability for the route is misjudged</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of twelve boxes is shared among six gates by order and meaning."/>
      </attributes>
      <or><gate name="GATE82"/><basic-event name="TI-10"/></or>
    </define-gate>
    <define-gate name="GATE64">
      <label>The place of an emergency stop is wrong</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="GATE66"/><gate name="CH33"/><gate name="EMERGENCY-NOT-RECEIVED"/></or>
    </define-gate>
    <define-gate name="GATE66">
      <label>A conditional emergency stop is wrong</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="The gate below is known by its words, and its number by Appendix C."/>
      </attributes>
      <gate name="GATE120"/>
    </define-gate>
    <define-gate name="EMERGENCY-NOT-RECEIVED">
      <label>An emergency message does not get through</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The number of the kernel event cannot be read: 8 is unconfirmed."/>
      </attributes>
      <or><basic-event name="EVENT14"/><basic-event name="KERNEL-8"/></or>
    </define-gate>
    <define-gate name="GATE120">
      <label>Emergency messages are sent or revoked wrongly</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="EXT-3"/><basic-event name="KERNEL-22"/><gate name="GATE128"/></or>
    </define-gate>
    <define-gate name="GATE128">
      <label>The trackside takes a bad message for a good one</label>
      <basic-event name="TRANS-TS-RADIO-1"/>
    </define-gate>
    <define-gate name="GATE79">
      <label>The level is wrong</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="TRACK-6"/><gate name="GATE80"/><gate name="GATE58"/><gate name="LEVEL-INPUT"/></or>
    </define-gate>
    <define-gate name="LEVEL-INPUT">
      <label>The driver's input on the level is wrong</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="DRV-4"/><basic-event name="MMI-1D"/></or>
    </define-gate>
    <define-gate name="GATE80">
      <label>The mode is wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="Three of the nine ids are garbled, and are matched by their words."/>
      </attributes>
      <or>
        <gate name="GATE89"/>
        <gate name="AUTHORITY-FOR-MODE"/>
        <gate name="GATE94"/>
        <gate name="CH33"/>
        <gate name="GATE103"/>
        <basic-event name="KERNEL-27"/>
        <gate name="GATE149"/>
        <gate name="GATE169"/>
        <gate name="GATE170"/>
      </or>
    </define-gate>
    <define-gate name="GATE89">
      <label>An unconditional emergency stop is wrong</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="One row of fourteen boxes is shared among six gates by order and meaning."/>
      </attributes>
      <gate name="GATE120"/>
    </define-gate>
    <define-gate name="AUTHORITY-FOR-MODE">
      <label>The authority from which the mode follows is wrong</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="One row of fourteen boxes is shared among six gates by order and meaning."/>
      </attributes>
      <gate name="GATE82"/>
    </define-gate>
    <define-gate name="GATE149">
      <label>The driver or the display asks for the wrong mode</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of fourteen boxes is shared among six gates by order and meaning."/>
      </attributes>
      <or>
        <basic-event name="MMI-1A"/>
        <basic-event name="MMI-1C"/>
        <basic-event name="DRV-2"/>
        <basic-event name="MMI-1G"/>
      </or>
    </define-gate>
    <define-gate name="GATE169">
      <label>Sleeping is entered wrongly</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of fourteen boxes is shared among six gates by order and meaning."/>
      </attributes>
      <or><basic-event name="TI-3"/><basic-event name="KERNEL-16"/></or>
    </define-gate>
    <define-gate name="GATE170">
      <label>Non Leading is asked for wrongly</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of fourteen boxes is shared among six gates by order and meaning."/>
      </attributes>
      <or><basic-event name="DRV-5"/><basic-event name="MMI-1B"/></or>
    </define-gate>
    <define-gate name="GATE94">
      <label>The state of the session or of transmission is misjudged</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="GATE110"/><gate name="GATE56"/></or>
    </define-gate>
    <define-gate name="GATE110">
      <label>The checks on radio messages fail</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or>
        <basic-event name="KERNEL-4"/>
        <basic-event name="KERNEL-3"/>
        <basic-event name="KERNEL-5"/>
        <basic-event name="KERNEL-6"/>
      </or>
    </define-gate>
    <define-gate name="GATE56">
      <label>The checks on balise messages fail</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="KERNEL-1"/><basic-event name="KERNEL-2"/></or>
    </define-gate>
    <define-gate name="MRSP">
      <label>The most restrictive speed profile is wrong</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or>
        <gate name="GATE139"/>
        <gate name="GATE138"/>
        <gate name="GATE42"/>
        <basic-event name="TRACK-3"/>
        <gate name="GATE101"/>
        <gate name="GATE140"/>
        <gate name="GATE80"/>
        <gate name="GATE150"/>
      </or>
    </define-gate>
    <define-gate name="GATE139">
      <label>The description of the track is wrong</label>
      <gate name="GATE82"/>
    </define-gate>
    <define-gate name="GATE138">
      <label>Linking information is wrong</label>
      <gate name="GATE82"/>
    </define-gate>
    <define-gate name="GATE42">
      <label>A temporary speed restriction is wrong</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><gate name="GATE41"/><gate name="GATE141"/></or>
    </define-gate>
    <define-gate name="GATE41">
      <label>A temporary speed restriction is lifted wrongly</label>
      <gate name="GATE82"/>
    </define-gate>
    <define-gate name="GATE141">
      <label>A wrong temporary speed restriction arrives</label>
      <gate name="GATE82"/>
    </define-gate>
    <define-gate name="GATE140">
      <label>The mode profile is wrong</label>
      <gate name="GATE82"/>
    </define-gate>
    <define-gate name="GATE150">
      <label>An input by the driver is wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The last two ids are garbled."/>
      </attributes>
      <or>
        <basic-event name="DRV-2"/>
        <basic-event name="MMI-3"/>
        <basic-event name="MMI-4"/>
        <basic-event name="MMI-6"/>
      </or>
    </define-gate>
    <define-gate name="GATE101">
      <label>System data are wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The scan parts the first input from the other four."/>
      </attributes>
      <or>
        <gate name="GATE39"/>
        <gate name="MAXIMUM-SPEED"/>
        <gate name="TRAIN-LENGTH"/>
        <gate name="AXLE-LOAD"/>
        <gate name="GATE102"/>
      </or>
    </define-gate>
    <define-gate name="GATE39">
      <label>The train's category is wrong</label>
      <attributes>
        <attribute name="inferred" value="inputs"/>
        <attribute name="note" value="The gate below is known by its words, and its number by Appendix C."/>
      </attributes>
      <gate name="GATE81"/>
    </define-gate>
    <define-gate name="MAXIMUM-SPEED">
      <label>The train's maximum speed is wrong</label>
      <gate name="GATE81"/>
    </define-gate>
    <define-gate name="TRAIN-LENGTH">
      <label>The train's length is wrong</label>
      <gate name="GATE81"/>
    </define-gate>
    <define-gate name="AXLE-LOAD">
      <label>The train's axle load is wrong</label>
      <gate name="GATE81"/>
    </define-gate>
    <define-gate name="GATE102">
      <label>National Values are wrong</label>
      <gate name="GATE82"/>
    </define-gate>
    <define-gate name="GATE81">
      <label>The train's properties are wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The scan shuffles the ids, and parts the last input from the others."/>
      </attributes>
      <or>
        <basic-event name="ENG-3"/>
        <basic-event name="EXT-2"/>
        <basic-event name="ENG-2"/>
        <gate name="GATE153"/>
        <gate name="GATE154"/>
      </or>
    </define-gate>
    <define-gate name="GATE153">
      <label>Train data are wrong</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="DRV-3"/><basic-event name="MMI-3"/></or>
    </define-gate>
    <define-gate name="GATE82">
      <label>The on-board works from wrong data</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The first two are known by their words, and their ids by Appendix C."/>
      </attributes>
      <or>
        <basic-event name="KERNEL-17"/>
        <gate name="DATA"/>
        <basic-event name="KERNEL-18"/>
        <basic-event name="KERNEL-33"/>
      </or>
    </define-gate>
    <define-gate name="DATA">
      <label>The data that arrive are wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The two boxes have no ids here: they are from Appendix C."/>
      </attributes>
      <or><gate name="GATE54"/><gate name="GATE76"/></or>
    </define-gate>
    <define-gate name="GATE54">
      <label>A balise message is wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of seven boxes is shared between two gates by meaning."/>
      </attributes>
      <or><gate name="GATE55"/><gate name="GATE56"/><gate name="GATE117"/><gate name="GATE118"/></or>
    </define-gate>
    <define-gate name="GATE55">
      <label>A balise sends wrong data, or none</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or>
        <basic-event name="TRANS-BALISE-1"/>
        <basic-event name="TRANS-BALISE-2"/>
        <basic-event name="TRANS-BALISE-3"/>
      </or>
    </define-gate>
    <define-gate name="GATE117">
      <label>Balises hold a wrong authority, track description or linking</label>
      <basic-event name="ENG-1A"/>
    </define-gate>
    <define-gate name="GATE118">
      <label>Balises hold wrong system data</label>
      <basic-event name="ENG-1A"/>
    </define-gate>
    <define-gate name="GATE76">
      <label>A radio message is wrong</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of seven boxes is shared between two gates by meaning."/>
      </attributes>
      <or><gate name="GATE110"/><gate name="GATE113"/><gate name="GATE121"/></or>
    </define-gate>
    <define-gate name="GATE113">
      <label>The radio brings wrong data, or none</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="Both ids are garbled, and are formed like TRANS-TS/RADIO-1."/>
      </attributes>
      <or><basic-event name="TRANS-OB-RADIO-1"/><basic-event name="TRANS-OB-RADIO-2"/></or>
    </define-gate>
    <define-gate name="GATE121">
      <label>The trackside provides wrong data</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="The last two ids are garbled."/>
      </attributes>
      <or>
        <gate name="GATE125"/>
        <gate name="GATE126"/>
        <gate name="GATE127"/>
        <gate name="GATE128"/>
        <basic-event name="MMI-5"/>
      </or>
    </define-gate>
    <define-gate name="GATE125">
      <label>The trackside mishandles what it knows of the train</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of eleven boxes is shared among four gates. The number 23 is garbled, and unconfirmed."/>
      </attributes>
      <or><basic-event name="KERNEL-24"/><gate name="CH33"/><basic-event name="KERNEL-23"/></or>
    </define-gate>
    <define-gate name="GATE126">
      <label>The trackside sends a wrong authority or description</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of eleven boxes is shared among four gates by order and meaning."/>
      </attributes>
      <or><basic-event name="EXT-1"/><basic-event name="ENG-1B"/><basic-event name="KERNEL-24"/></or>
    </define-gate>
    <define-gate name="GATE127">
      <label>The trackside orders the wrong mode</label>
      <attributes>
        <attribute name="inferred" value="type inputs"/>
        <attribute name="note" value="One row of eleven boxes is shared among four gates by order and meaning."/>
      </attributes>
      <or>
        <basic-event name="ENG-1B"/>
        <basic-event name="EXT-1"/>
        <basic-event name="KERNEL-24"/>
        <gate name="TRACK-AHEAD-FREE"/>
      </or>
    </define-gate>
    <define-gate name="TRACK-AHEAD-FREE">
      <label>Track Ahead Free is confirmed wrongly</label>
      <attributes><attribute name="inferred" value="type"/></attributes>
      <or><basic-event name="DRV-5"/><basic-event name="MMI-1F"/></or>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="DRV-1"><label>The driver tries to pass the limits shown</label></define-basic-event>
    <define-basic-event name="DRV-2"><label>The driver misuses Override, or enters a wrong Staff Responsible speed</label></define-basic-event>
    <define-basic-event name="DRV-3"><label>The driver enters wrong train data</label></define-basic-event>
    <define-basic-event name="DRV-4"><label>The driver enters wrong additional data</label></define-basic-event>
    <define-basic-event name="DRV-5"><label>The driver makes a wrong selection, such as Non Leading</label></define-basic-event>
    <define-basic-event name="ENG-1A"><label>Balises are engineered or placed wrongly</label></define-basic-event>
    <define-basic-event name="ENG-1B"><label>The data for radio messages are engineered wrongly</label></define-basic-event>
    <define-basic-event name="ENG-2"><label>The data prepared for a mission are wrong</label></define-basic-event>
    <define-basic-event name="ENG-3"><label>The train's fixed data are engineered wrongly</label></define-basic-event>
    <define-basic-event name="EVENT14"><label>An emergency message never arrives</label></define-basic-event>
    <define-basic-event name="EXT-1"><label>The trackside is told wrongly of a route</label></define-basic-event>
    <define-basic-event name="EXT-2"><label>Another source gives wrong data on the train</label></define-basic-event>
    <define-basic-event name="EXT-3"><label>A system outside ETCS does not ask for an emergency stop</label></define-basic-event>
    <define-basic-event name="KERNEL-1"><label>Linking is not checked properly</label></define-basic-event>
    <define-basic-event name="KERNEL-2"><label>A balise message is not checked properly</label></define-basic-event>
    <define-basic-event name="KERNEL-3"><label>A radio message is not checked properly</label></define-basic-event>
    <define-basic-event name="KERNEL-4"><label>The order of radio messages is not checked properly</label></define-basic-event>
    <define-basic-event name="KERNEL-5"><label>The loss of radio contact goes unnoticed</label></define-basic-event>
    <define-basic-event name="KERNEL-6"><label>The session is managed wrongly</label></define-basic-event>
    <define-basic-event name="KERNEL-7"><label>The wrong balise group is taken as the LRBG</label></define-basic-event>
    <define-basic-event name="KERNEL-8"><label>An emergency message is acknowledged wrongly</label></define-basic-event>
    <define-basic-event name="KERNEL-9"><label>The speed is calculated too low</label></define-basic-event>
    <define-basic-event name="KERNEL-10"><label>The function that detects standstill fails</label></define-basic-event>
    <define-basic-event name="KERNEL-11"><label>The model of traction and braking is wrong</label></define-basic-event>
    <define-basic-event name="KERNEL-12"><label>Standstill is not supervised</label></define-basic-event>
    <define-basic-event name="KERNEL-13"><label>The distance run backwards is not monitored</label></define-basic-event>
    <define-basic-event name="KERNEL-14"><label>Reverse movement is not stopped</label></define-basic-event>
    <define-basic-event name="KERNEL-15"><label>The wrong cab is taken to be active</label></define-basic-event>
    <define-basic-event name="KERNEL-16"><label>The sleeping or cab status is taken wrongly</label></define-basic-event>
    <define-basic-event name="KERNEL-17"><label>An authority is accepted that should not be</label></define-basic-event>
    <define-basic-event name="KERNEL-18"><label>A handover between RBCs is mishandled</label></define-basic-event>
    <define-basic-event name="KERNEL-19"><label>No trip in Full Supervision, Limited Supervision or On Sight</label></define-basic-event>
    <define-basic-event name="KERNEL-20"><label>No trip in Shunting or Staff Responsible</label></define-basic-event>
    <define-basic-event name="KERNEL-21"><label>An order to stop in Staff Responsible is supervised wrongly</label></define-basic-event>
    <define-basic-event name="KERNEL-22"><label>The End of Authority in force is wrong</label></define-basic-event>
    <define-basic-event name="KERNEL-23"><label>The on-board reports a wrong position or wrong train data</label></define-basic-event>
    <define-basic-event name="KERNEL-24"><label>A message is acknowledged wrongly</label></define-basic-event>
    <define-basic-event name="KERNEL-25"><label>The model of the train's acceleration is wrong</label></define-basic-event>
    <define-basic-event name="KERNEL-27"><label>System data, such as the level, are held wrongly</label></define-basic-event>
    <define-basic-event name="KERNEL-28"><label>The confidence interval is calculated wrongly</label></define-basic-event>
    <define-basic-event name="KERNEL-29"><label>An authority is not shortened</label></define-basic-event>
    <define-basic-event name="KERNEL-30"><label>An authority is shortened wrongly</label></define-basic-event>
    <define-basic-event name="KERNEL-33"><label>An authority is processed wrongly</label></define-basic-event>
    <define-basic-event name="KERNEL-34"><label>The timers of an authority are supervised wrongly</label></define-basic-event>
    <define-basic-event name="MMI-1A"><label>The display acknowledges a less restrictive mode by itself</label></define-basic-event>
    <define-basic-event name="MMI-1B"><label>The display asks for Non Leading by itself</label></define-basic-event>
    <define-basic-event name="MMI-1C"><label>The display asks for Override by itself</label></define-basic-event>
    <define-basic-event name="MMI-1D"><label>The display acknowledges a change of level by itself</label></define-basic-event>
    <define-basic-event name="MMI-1E"><label>The display acknowledges a trip by itself</label></define-basic-event>
    <define-basic-event name="MMI-1F"><label>The display confirms Track Ahead Free by itself</label></define-basic-event>
    <define-basic-event name="MMI-1G"><label>The display asks for Shunting by itself</label></define-basic-event>
    <define-basic-event name="MMI-1H"><label>The display acknowledges unasked movement by itself</label></define-basic-event>
    <define-basic-event name="MMI-2A-1">
      <label>The train's speed is shown wrongly</label>
      <attributes><attribute name="source-id" value="MMI-2A.1"/></attributes>
    </define-basic-event>
    <define-basic-event name="MMI-2A-2">
      <label>A limit, a distance or the state of supervision is shown wrongly</label>
      <attributes><attribute name="source-id" value="MMI-2A.2"/></attributes>
    </define-basic-event>
    <define-basic-event name="MMI-2B"><label>The mode is shown wrongly</label></define-basic-event>
    <define-basic-event name="MMI-2C"><label>Adhesion is shown wrongly</label></define-basic-event>
    <define-basic-event name="MMI-2D"><label>Entry into Full Supervision or On Sight is not shown</label></define-basic-event>
    <define-basic-event name="MMI-2E"><label>Train data or additional data are shown wrongly</label></define-basic-event>
    <define-basic-event name="MMI-2F"><label>The state of Override is shown wrongly</label></define-basic-event>
    <define-basic-event name="MMI-2G"><label>A request to acknowledge a less restrictive mode is not shown</label></define-basic-event>
    <define-basic-event name="MMI-2H"><label>A Track Ahead Free request is shown wrongly</label></define-basic-event>
    <define-basic-event name="MMI-2I"><label>An unprotected level crossing is not shown</label></define-basic-event>
    <define-basic-event name="MMI-2J"><label>Permission to reverse is shown wrongly</label></define-basic-event>
    <define-basic-event name="MMI-2K"><label>A coming change of level is shown wrongly</label></define-basic-event>
    <define-basic-event name="MMI-3"><label>What the driver enters as train data is stored wrongly</label></define-basic-event>
    <define-basic-event name="MMI-4"><label>The Staff Responsible speed or distance is stored wrongly</label></define-basic-event>
    <define-basic-event name="MMI-5"><label>The driver's confirmation of integrity is falsified</label></define-basic-event>
    <define-basic-event name="MMI-6"><label>A Virtual Balise Cover is falsified</label></define-basic-event>
    <define-basic-event name="ODO-1"><label>Standstill is signalled while the train moves</label></define-basic-event>
    <define-basic-event name="ODO-2"><label>The speed is measured too low</label></define-basic-event>
    <define-basic-event name="ODO-3"><label>The direction of movement is measured wrongly</label></define-basic-event>
    <define-basic-event name="ODO-4"><label>The true position lies outside the measured interval</label></define-basic-event>
    <define-basic-event name="TI-1"><label>A brake command does not reach the train</label></define-basic-event>
    <define-basic-event name="TI-2"><label>A brake is released too soon</label></define-basic-event>
    <define-basic-event name="TI-3"><label>Sleeping is requested wrongly</label></define-basic-event>
    <define-basic-event name="TI-4"><label>The state of the brakes is reported wrongly</label></define-basic-event>
    <define-basic-event name="TI-5"><label>The direction controller is reported wrongly</label></define-basic-event>
    <define-basic-event name="TI-7"><label>Passive Shunting is requested wrongly</label></define-basic-event>
    <define-basic-event name="TI-8"><label>Non Leading is permitted wrongly</label></define-basic-event>
    <define-basic-event name="TI-10"><label>Train data from the train's own systems are falsified</label></define-basic-event>
    <define-basic-event name="TI-11"><label>Traction is not cut off</label></define-basic-event>
    <define-basic-event name="TRACK-1"><label>The gradient profile is wrong</label></define-basic-event>
    <define-basic-event name="TRACK-2"><label>The trackside gives a wrong adhesion factor</label></define-basic-event>
    <define-basic-event name="TRACK-3"><label>A speed restriction from the signalling is wrong</label></define-basic-event>
    <define-basic-event name="TRACK-4"><label>The authority's data for the release speed are wrong</label></define-basic-event>
    <define-basic-event name="TRACK-5"><label>The national release speed, V_NVREL, is wrong</label></define-basic-event>
    <define-basic-event name="TRACK-6"><label>The track description for the level is wrong</label></define-basic-event>
    <define-basic-event name="TRANS-BALISE-1"><label>A corrupted balise message passes as good</label></define-basic-event>
    <define-basic-event name="TRANS-BALISE-2"><label>A balise group is missed</label></define-basic-event>
    <define-basic-event name="TRANS-BALISE-3"><label>A message from a balise elsewhere passes as good</label></define-basic-event>
    <define-basic-event name="TRANS-OB-RADIO-1">
      <label>A corrupted radio message passes as good on board</label>
      <attributes><attribute name="source-id" value="TRANS-OB/RADIO-1"/></attributes>
    </define-basic-event>
    <define-basic-event name="TRANS-OB-RADIO-2">
      <label>Radio messages do not reach the on-board</label>
      <attributes><attribute name="source-id" value="TRANS-OB/RADIO-2"/></attributes>
    </define-basic-event>
    <define-basic-event name="TRANS-TS-RADIO-1">
      <label>A corrupted radio message passes as good at the trackside</label>
      <attributes><attribute name="source-id" value="TRANS-TS/RADIO-1"/></attributes>
    </define-basic-event>
  </model-data>
</opsa-mef>
