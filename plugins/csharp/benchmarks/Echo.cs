// SPDX-License-Identifier: GPL-2.0-only

using Nsunit;

public class Echo : Actor
{
    protected override void OnPacket(int port, Packet packet) => Send(port, packet);
}
