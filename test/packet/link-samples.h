// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_PACKET_LINK_SAMPLES_H
#define NSUNIT_TEST_PACKET_LINK_SAMPLES_H

#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Well-formed frames that, between them, set every field of wlan, wpan and ppp. */
// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long frame is split over lines.
inline const std::vector<std::string> LINK_SAMPLES = {
    "wlan(fc.retry=1, fc.moredata=1, duration=44, da=02:00:00:00:00:01, sa=02:00:00:00:00:02, "
    "bssid=02:00:00:00:00:03, seq=4095) / udp(srcport=40001, dstport=40002) / "
    "payload(text='odd')",
    "wlan(fc.ds=to_ds, fc.pwrmgt=1, da=02:00:00:00:00:01, sa=02:00:00:00:00:02, "
    "bssid=02:00:00:00:00:03) / ipv6 / udp(dstport=40002)",
    "wlan(fc.ds=from_ds, da=02:00:00:00:00:01, sa=02:00:00:00:00:02, bssid=02:00:00:00:00:03, "
    "qos.tid=5, qos.eosp=1, qos.ack=no_ack) / arp",
    "wlan(fc.type_subtype=0x2a, fc.ds=from_ds, qos.txop_limit=5) / arp",
    "wlan(fc.ds=both, ra=02:00:00:00:00:04, ta=02:00:00:00:00:05, da=02:00:00:00:00:01, "
    "sa=02:00:00:00:00:02) / udp(dstport=40002)",
    "wlan(fc.frag=1, frag=3, seq=77) / payload(size=20)",
    "wlan(fc.protected=1, fc.order=1) / payload(size=20)",
    "wlan(fc.type_subtype=null)",
    "wlan(fc.type_subtype=qos_null, qos.tid=7)",
    "wlan(fc.ds=from_ds, qos.amsdupresent=1) / "
    "payload(hex='0200000000010200000000020008aaaa0300000088b5')",
    "wlan(fc.type_subtype=rts, duration=300)",
    "wlan(fc.type_subtype=cts)",
    "wlan(fc.type_subtype=ack)",
    "wlan(fc.type_subtype=cf_end)",
    "wlan(fc.type_subtype=ps_poll, aid=9)",
    "wlan(fc.type_subtype=block_ack_req, ba.control.ackpolicy=1, ba.basic.tidinfo=6, "
    "ssc.sequence=4000)",
    "wlan(fc.type_subtype=block_ack, ssc.sequence=12, ba.bm='0b000000000000f0')",
    "wlan(fc.type_subtype=beacon, timestamp=5000000000, fixed.beacon=50, "
    "capabilities.privacy=1, capabilities.short_preamble=1, capabilities.qos=1, "
    "capabilities.short_slot_time=1, ssid='lab', supported_rates=0x82, supported_rates=0x0c, "
    "ds.current_channel=6, tim.dtim_count=2, tim.dtim_period=3, tim.bmapctl.multicast=1, "
    "tim.bmapctl.offset=4, tim.partial_virtual_bitmap='0280', country_info.code='NO', "
    "country_info.environment=73, erp_info=4, extended_supported_rates=0x6c)",
    "wlan(fc.type_subtype=probe_resp, capabilities.ess=0, capabilities.ibss=1, ssid='x', "
    "edca(wfa.ie.wme.qos_info=1, acp(aifsn=3, ecw.min=4, ecw.max=10), acp(aifsn=7, aci=1), "
    "acp(aci=2, acm=1, txop_limit=94), acp(aci=3)))",
    "wlan(fc.type_subtype=probe_req, ssid='x', ht.capabilities=0x19ef, ht.ampduparam=0x17, "
    "ht.mcsset.rxbitmask.0to7=0x7f, ht.mcsset.rxbitmask.8to15=1, htex.capabilities=0x400, "
    "txbf=0x10, asel=1, vht.capabilities=0x0f825832, vht.mcsset.rxmcsmap=0xffea, "
    "vht.mcsset.rxhighestlonggirate=390, vht.mcsset.max_nsts_total=2, "
    "vht.mcsset.txmcsmap=0xfffa, vht.mcsset.txhighestlonggirate=780)",
    "wlan(fc.type_subtype=assoc_req, listen_ival=10, ssid='x')",
    "wlan(fc.type_subtype=reassoc_req, current_ap=02:00:00:00:00:09, ssid='x')",
    "wlan(fc.type_subtype=assoc_resp, status_code=18, fixed.aid=2007, "
    "ht.info.primarychannel=36, ht.info.delim1=5, ht.info.delim2=4, ht.info.delim3=64, "
    "vht.op.channelwidth=1, vht.op.channelcenter0=42, vht.op.channelcenter1=50, "
    "vht.op.basicmcsmap=0xfffc)",
    "wlan(fc.type_subtype=probe_req, ssid='x', extension(ext_tag.number=200))",
    "wlan(fc.type_subtype=probe_req, ssid='x', tag.number=250, tag.data='0102')",
    "wlan(fc.type_subtype=auth, auth.alg=1, auth_seq=2)",
    "wlan(fc.type_subtype=deauth, reason_code=7)",
    "wlan(action_code=addba_req, dialog_token=9, baparams.amsdu=1, baparams.policy=0, "
    "baparams.tid=5, baparams.buffersize=256, batimeout=20, ssc.fragment=1, ssc.sequence=4060)",
    "wlan(action_code=addba_resp, status_code=37)",
    "wlan(action_code=delba, delba.param.initiator=0, delba.param.tid=3, reason_code=39)",
    "wpan(pending=1, ack_request=1, version=1, seq_no=200, dst_pan=0x1234, dst16=0x5678, "
    "src_pan=0x9abc, src16=0xdef0) / payload(hex='00')",
    "wpan(dst64=01:02:03:04:05:06:07:08, src64=11:12:13:14:15:16:17:18) / payload(hex='00')",
    "wpan(frame_type=ack, seq_no=7)",
    "wpan(frame_type=beacon, beacon_order=6, superframe_order=4, cap=9, battery_ext=1, "
    "bcn_coord=0, assoc_permit=0, gts.permit=1)",
    "wpan(cmd=assoc_req, cinfo.alt_coord=1, cinfo.device_type=1, cinfo.power_src=1, "
    "cinfo.idle_rx=1, cinfo.sec_capable=1, cinfo.alloc_addr=0)",
    "wpan(cmd=assoc_resp, asoc.addr=0x1234, assoc.status=denied)",
    "wpan(cmd=disassoc, disassoc.reason=2)",
    "wpan(cmd=data_req)",
    "wpan(cmd=pan_conflict)",
    "wpan(cmd=orphan)",
    "wpan(cmd=beacon_req)",
    "wpan(cmd=realign, realign.pan=9, realign.channel=20)",
    "wpan(cmd=gts_req, gtsreq.length=3, gtsreq.direction=1, gtsreq.type=0)",
    "ppp / udp(dstport=40002)",
    "ppp(protocol=0x57) / ipv6 / tcp",
};
// NOLINTEND(bugprone-suspicious-missing-comma)

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_PACKET_LINK_SAMPLES_H
