pub fn workloads(_: &mut crate::bench::Bench) -> anyhow::Result<()> {
    Ok(())
}
