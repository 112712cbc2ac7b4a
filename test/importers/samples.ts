/**
 * One small railway of our own, in each format. Main is 1000 m, and the siding 300 m.
 *
 *            D1     D2
 * West ──────┼─ S1 ─┼── main ── East
 *               ╲──┼── siding ──┤
 *                  D3
 */
export const RAILML_2 = `<?xml version="1.0"?>
<railml version="2.4"><infrastructure id="inf"><tracks>
<track id="main" name="Hovedspor"><trackTopology>
  <trackBegin pos="0"><openEnd id="West"/></trackBegin><trackEnd pos="1000"><openEnd id="East"/></trackEnd>
  <connections><switch id="S1" name="Væksel 1" pos="400"><connection id="a" ref="b" orientation="outgoing"/></switch></connections>
  </trackTopology>
  <trackElements>
    <speedChanges><speedChange id="v1" pos="0" dir="up" vMax="90"/></speedChanges>
    <gradientChanges><gradientChange id="g1" pos="600" slope="8"/></gradientChanges>
    <platformEdges><platformEdge id="P" name="Plattform" pos="700" length="200"/></platformEdges>
  </trackElements>
  <ocsElements>
    <signals><signal id="sig" pos="100"/></signals>
    <trainDetectionElements><trainDetector id="D1" pos="380"/><trackCircuitBorder id="D2" pos="470"/></trainDetectionElements>
  </ocsElements>
</track>
<track id="siding"><trackTopology>
  <trackBegin pos="0"><connection id="b" ref="a"/></trackBegin><trackEnd pos="300"><bufferStop id="end"/></trackEnd>
  </trackTopology>
  <ocsElements><trainDetectionElements><trainDetector id="D3" pos="70"/></trainDetectionElements></ocsElements>
</track>
</tracks></infrastructure></railml>`;

const spot = (element, where) => `<spotLocation netElementRef="${element}" ${where}/>`;
const stretch = (element, where = '') =>
  `<linearLocation><associatedNetElement netElementRef="${element}" ${where}/></linearLocation>`;
const relation = (id, a, onA, b, way = 'Both') =>
  `<netRelation id="${id}" positionOnA="${onA}" positionOnB="0" navigability="${way}"><elementA ref="${a}"/><elementB ref="${b}"/></netRelation>`;

export const RAILML_3 = `<r:railML xmlns:r="urn:example" version="3.1"><infrastructure id="inf"><topology>
<netElement id="main-1" length="400"/><netElement id="main-2" length="600"/><netElement id="siding" length="300"/>
${relation('r2', 'main-1', 1, 'siding')}
${relation('r1', 'main-1', 1, 'main-2')}
${relation('r3', 'main-2', 0, 'siding', 'None')}
</topology>
<gradientCurve id="g1" gradient="-8">${stretch('main-2', 'keepsOrientation="false" posBegin="600" posEnd="200"')}</gradientCurve>
<switchIS id="S1" continueCourse="left"><name name="Væksel 1"/><leftBranch netRelationRef="r1"/><rightBranch netRelationRef="r2"/></switchIS>
<border id="West" isOpenEnd="true">${spot('main-1', 'pos="0"')}</border>
<border id="East" isOpenEnd="true">${spot('main-2', 'intrinsicCoord="1"')}</border>
<bufferStop id="end">${spot('siding', 'pos="300"')}</bufferStop>
<speedSection id="v1" maxSpeed="90">${stretch('main-1')}${stretch('main-2')}</speedSection>
<platform id="P"><name name="Plattform"/>${stretch('main-2', 'intrinsicCoordBegin="0.5" posEnd="500"')}</platform>
<signalIS id="sig"/>
<trainDetectionElement id="D1">${spot('main-1', 'intrinsicCoord="0.95"')}</trainDetectionElement>
<trainDetectionElement id="D2">${spot('main-2', 'pos="70"')}</trainDetectionElement>
<trainDetectionElement id="D3">${spot('siding', 'pos="70"')}</trainDetectionElement>
</infrastructure></r:railML>`;

export const port = (track, endpoint) => ({ track, endpoint });

export const RAILJSON = JSON.stringify(
  {
    track_sections: [
      { id: 'main-1', length: 400 },
      { id: 'main-2', length: 600, slopes: [{ begin: 200, end: 600, gradient: 8 }] },
      { id: 'siding', length: 300 },
    ],
    switches: [
      {
        id: 'S1',
        switch_type: 'point_switch',
        ports: { A: port('main-1', 'END'), B1: port('main-2', 'BEGIN'), B2: port('siding', 'BEGIN') },
        extensions: { sncf: { label: 'Væksel 1' } },
      },
    ],
    buffer_stops: [{ id: 'end', track: 'siding', position: 300 }],
    speed_sections: [
      { id: 'v1', speed_limit: 25, track_ranges: ['main-1', 'main-2'].map((track) => ({ track, begin: 0, end: 600 })) },
    ],
    operational_points: [
      { id: 'P', parts: [{ track: 'main-2', position: 400 }], extensions: { identifier: { name: 'Plattform' } } },
    ],
    signals: [{ id: 'sig' }],
    detectors: [
      ['main-1', 380],
      ['main-2', 70],
      ['siding', 70],
    ].map(([track, position], i) => ({ id: `D${i + 1}`, track, position })),
  },
  null,
  1,
);
