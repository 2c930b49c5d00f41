<scenario name="tcp-ecn-marks-new-data-but-no-retransmission" spec="RFC 3168 6.1.2, 6.1.5">
  <default name="ns3::TcpSocketBase::UseEcn" value="On"/>
  <include file="tcp-node.xml"/>
  <include file="tcp-connect-ecn.xml"/>

  <send port="s">payload(size=500)</send>
  <expect>ip(dsfield.ecn=2) / tcp(seq=$iss+1, len=500)</expect>
  <known-fault instead="ip(dsfield.ecn=2) / tcp(seq=$iss+1, len=500)"
               fixed-in="3.43" ref="ns-3 issue 1011"/>
  <expect after="1s">ip(dsfield.ecn=0) / tcp(seq=$iss+1, len=500)</expect>
</scenario>
